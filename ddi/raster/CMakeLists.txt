ddisim_floor(ddisim_raster OBJECT
  USES ddisim_winddi
  SOURCES
    boundary.cpp
    fill.cpp
    line_algorithms.cpp
    path.cpp
    region.cpp
    reporting_back_end.cpp
    style.cpp)
target_include_directories(ddisim_raster PUBLIC ../include)
