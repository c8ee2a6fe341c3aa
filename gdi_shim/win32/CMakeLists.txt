# <windows.h>. It turns handles into objects, and errors into codes.
ddisim_floor(ddisim_win32 OBJECT
  USES ddisim_api
  PRIVATELY ddisim_context
  SOURCES
    program.cpp
    gdi/areas.cpp
    gdi/bitmaps.cpp
    gdi/blts.cpp
    gdi/brushes.cpp
    gdi/clipping.cpp
    gdi/contexts.cpp
    gdi/coordinates.cpp
    gdi/documents.cpp
    gdi/figures.cpp
    gdi/fonts.cpp
    gdi/handles.cpp
    gdi/modes.cpp
    gdi/objects.cpp
    gdi/palettes.cpp
    gdi/paths.cpp
    gdi/pens.cpp
    gdi/regions.cpp
    gdi/text.cpp
    kernel/clock.cpp
    kernel/errors.cpp
    kernel/memory.cpp
    kernel/strings.cpp
    startup/linked.cpp
    startup/module.cpp
    startup/options.cpp
    startup/run.cpp
    user/colors.cpp
    user/desktop.cpp
    user/input.cpp
    user/messages.cpp
    user/painting.cpp
    user/properties.cpp
    user/rects.cpp
    user/system.cpp
    user/window_dc.cpp
    user/window_surface.cpp
    user/windows.cpp)
target_include_directories(ddisim_win32 PRIVATE include)
# These calls only pass their arguments on.
target_compile_options(ddisim_win32 PRIVATE $<$<CONFIG:Release>:-O1>)

# Visual Studio's spelling. It is generated, since some file systems cannot hold both.
file(GENERATE OUTPUT spellings/Windows.h CONTENT "#include <windows.h>\n")

# What a Win32 program links.
# Its main is an archive member of its own, and gives way to the program's.
add_library(ddisim_win32_library STATIC $<TARGET_OBJECTS:ddisim_win32> startup/main.cpp)
target_include_directories(ddisim_win32_library PRIVATE include ${PROJECT_BINARY_DIR}/floors/ddisim_win32)
add_library(ddisim::win32 ALIAS ddisim_win32_library)
set_target_properties(ddisim_win32_library PROPERTIES OUTPUT_NAME ddisim-win32 EXPORT_NAME win32)
target_include_directories(ddisim_win32_library INTERFACE
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  $<BUILD_INTERFACE:${CMAKE_CURRENT_BINARY_DIR}/spellings>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/ddisim/win32>)
# As on Windows, L"" is 16 bits wide.
target_compile_options(ddisim_win32_library INTERFACE -fshort-wchar)
# The C++ runtime is named for a project that has enabled only C.
target_link_libraries(ddisim_win32_library PUBLIC ddisim_winddi PRIVATE ddisim INTERFACE stdc++ m)
