ddisim_floor(ddisim_geometry OBJECT
  USES ddisim_ideal ddisim_windows
  SOURCES
    choice.cpp)
