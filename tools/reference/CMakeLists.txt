# It judges the product, so it uses none of it.
ddisim_floor(ddisim_reference STATIC
  SOURCES
    burst.cpp
    canvas.cpp
    cosmetic.cpp
    coverage.cpp
    curve.cpp
    dashes.cpp
    diamond.cpp
    distance.cpp
    fill.cpp
    geometry.cpp
    nib.cpp
    patch.cpp
    ruler.cpp
    sweep.cpp
    wide.cpp
    windows_dashes.cpp
    windows_flatten.cpp
    windows_nib.cpp
    windows_outline.cpp
    windows_steps.cpp
    windows_tracer.cpp)
