ddisim_floor(ddisim_context OBJECT
  USES ddisim_display ddisim_objects
  SOURCES
    context.cpp
    print.cpp
    painter.cpp
    calls/areas.cpp
    calls/clipping.cpp
    calls/coordinates.cpp
    calls/lines.cpp
    calls/modes.cpp
    calls/output.cpp
    calls/paths.cpp
    calls/shapes.cpp
    figures/figure_builder.cpp
    figures/ideal_shapes.cpp
    figures/shape_box.cpp
    figures/shape_regions.cpp
    figures/windows_shapes.cpp
    inks/bitmap_inks.cpp
    inks/device_inks.cpp
    inks/line_attrs.cpp
    inks/realized_brush.cpp
    state/clip.cpp
    state/mapping.cpp
    state/placement.cpp)
