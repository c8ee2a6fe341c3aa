ddisim_floor(ddisim_windows OBJECT
  USES ddisim_wide
  SOURCES
    arc.cpp
    cubic.cpp
    dash_cutter.cpp
    long_cubic.cpp
    outliner.cpp
    polygon_nib.cpp
    windows_rules.cpp)
