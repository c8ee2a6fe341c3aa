# What a driver compiles against.
add_library(ddisim_winddi INTERFACE)
add_library(ddisim::ddi ALIAS ddisim_winddi)
set_target_properties(ddisim_winddi PROPERTIES EXPORT_NAME ddi)
target_include_directories(ddisim_winddi INTERFACE
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/winddi>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/ddisim/ddi>)
# As on Windows: L"" is 16 bits wide, and a memory tag is four characters.
target_compile_options(ddisim_winddi INTERFACE
  "$<$<COMPILE_LANGUAGE:C>:-fshort-wchar;-Wno-multichar>")

# The pixel rules, from the lowest floor up.
foreach(floor raster wide ideal windows geometry)
  add_subdirectory(${floor})
endforeach()
