# <windows.h>, on the public API alone.
ddisim_floor(ddisim_win32 OBJECT
  USES ddisim_api
  PRIVATELY ddisim_players ddisim_winddi
  SOURCES
    areas.cpp
    arithmetic.cpp
    bitmap.cpp
    bitmap_driver.cpp
    brushes.cpp
    clipping.cpp
    colors.cpp
    contexts.cpp
    coordinates.cpp
    dc.cpp
    dib_format.cpp
    documents.cpp
    errors.cpp
    figures.cpp
    handles.cpp
    modes.cpp
    objects.cpp
    paths.cpp
    pens.cpp
    program.cpp
    regions.cpp
    stock.cpp)
target_include_directories(ddisim_win32 PRIVATE include)

# Visual Studio's spelling. It is generated, since some file systems cannot hold both.
file(GENERATE OUTPUT spellings/Windows.h CONTENT "#include <windows.h>\n")

# What a Win32 program links.
add_library(ddisim_win32_library STATIC $<TARGET_OBJECTS:ddisim_win32>)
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
