ddisim_floor(ddisim_context OBJECT
  USES ddisim_display
  SOURCES
    brush.cpp
    clip.cpp
    context.cpp
    ideal_shapes.cpp
    lines.cpp
    modes.cpp
    output.cpp
    paths.cpp
    pen.cpp
    pixel_region.cpp
    figure_builder.cpp
    realized_brush.cpp
    regions.cpp
    shapes.cpp
    windows_shapes.cpp)
