ddisim_floor(ddisim_wide OBJECT
  USES ddisim_raster
  SOURCES
    convex.cpp
    geometry_rules.cpp
    wide_pen.cpp)
