ddisim_floor(ddisim_engine OBJECT
  USES ddisim_support ddisim_driver
  SOURCES
    brush_object.cpp
    clip_lines.cpp
    clip_object.cpp
    describe.cpp
    eng_drawing.cpp
    eng_palette.cpp
    eng_runtime.cpp
    engine.cpp
    driver_heap.cpp
    path_object.cpp
    surface.cpp
    transform_object.cpp)
