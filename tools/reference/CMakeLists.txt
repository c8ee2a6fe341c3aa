add_library(ddisim_reference STATIC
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
    wide.cpp)
target_include_directories(ddisim_reference PUBLIC ${CMAKE_CURRENT_SOURCE_DIR}/..)
target_compile_features(ddisim_reference PUBLIC cxx_std_20)
