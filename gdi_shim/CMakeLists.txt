find_package(Threads REQUIRED)
find_path(DDISIM_STB_INCLUDE_DIR stb/stb_image_write.h REQUIRED)

add_library(ddisim_gdi OBJECT
  consupport/brush.cpp
  consupport/clip.cpp
  consupport/context.cpp
  consupport/lines.cpp
  consupport/modes.cpp
  consupport/output.cpp
  consupport/paths.cpp
  consupport/pen.cpp
  consupport/pencil.cpp
  consupport/realized_brush.cpp
  consupport/regions.cpp
  consupport/shapes.cpp
  display/display.cpp
  display/driver.cpp
  display/gate.cpp
  display/ladder.cpp
  players/emf/dib.cpp
  players/emf/figures.cpp
  players/emf/mapping.cpp
  players/emf/objects.cpp
  players/emf/player.cpp
  players/emf/regions.cpp
  players/emf/skipped.cpp
  engine/brush_object.cpp
  engine/clip_lines.cpp
  engine/clip_object.cpp
  engine/describe.cpp
  engine/eng_drawing.cpp
  engine/eng_runtime.cpp
  engine/engine.cpp
  engine/heap.cpp
  engine/palette.cpp
  engine/path_object.cpp
  engine/surface.cpp
  engine/transform_object.cpp
  players/drawing.cpp
  support/files.cpp
  support/picture.cpp
  players/scene/arguments.cpp
  players/scene/encoding.cpp
  players/scene/lexer.cpp
  players/scene/scene.cpp
  support/text.cpp)
target_include_directories(ddisim_gdi PUBLIC . include)
target_include_directories(ddisim_gdi SYSTEM PRIVATE ${DDISIM_STB_INCLUDE_DIR})
target_link_libraries(ddisim_gdi PUBLIC ddisim_driver fmt::fmt)

# What a program links: all four layers, with only the public headers in sight.
add_library(ddisim STATIC
  $<TARGET_OBJECTS:ddisim_ddi>
  $<TARGET_OBJECTS:ddisim_devices>
  $<TARGET_OBJECTS:ddisim_driver>
  $<TARGET_OBJECTS:ddisim_gdi>)
add_library(ddisim::ddisim ALIAS ddisim)
target_compile_features(ddisim PUBLIC cxx_std_20)
target_include_directories(ddisim PUBLIC
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/ddi/include>
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_definitions(ddisim INTERFACE $<$<COMPILE_LANGUAGE:CXX>:NOMINMAX>)
target_link_libraries(ddisim PUBLIC ddisim_winddi PRIVATE fmt::fmt Threads::Threads ${CMAKE_DL_LIBS})
# A driver module finds GDI's services in the program that loads it.
target_link_options(ddisim INTERFACE -rdynamic)

# The same with the internal headers, for the command and the tests.
add_library(ddisim_internals INTERFACE)
target_include_directories(ddisim_internals INTERFACE $<TARGET_PROPERTY:ddisim_gdi,INTERFACE_INCLUDE_DIRECTORIES>)
target_link_libraries(ddisim_internals INTERFACE ddisim fmt::fmt)
