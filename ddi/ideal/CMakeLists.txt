ddisim_floor(ddisim_ideal OBJECT
  USES ddisim_wide
  SOURCES
    coverage.cpp
    dasher.cpp
    edge_tracer.cpp
    flatten.cpp
    ideal_rules.cpp
    nib.cpp
    piece_cutter.cpp
    spine.cpp)
