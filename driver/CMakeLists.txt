add_library(ddisim_driver OBJECT
  entry/drawing.cpp
  entry/life_cycle.cpp
  entry/pdev.cpp
  render/area_painter.cpp
  render/blt.cpp
  render/cosmetic_stroker.cpp
  render/objects.cpp
  render/renderer.cpp
  render/tile.cpp)
target_include_directories(ddisim_driver PUBLIC .)
target_link_libraries(ddisim_driver PUBLIC ddisim_devices ddisim_geometry)

if(DDISIM_BUILD_TOOLS)
  add_library(ddisim_giq MODULE module.cpp)
  set_target_properties(ddisim_giq PROPERTIES PREFIX "" OUTPUT_NAME giq)
  target_link_libraries(ddisim_giq PRIVATE ddisim_driver ddisim_devices
    ddisim_geometry ddisim_windows ddisim_ideal ddisim_wide ddisim_raster)
  target_link_options(ddisim_giq PRIVATE
    LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/module.map)
endif()
