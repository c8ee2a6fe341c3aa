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

# The pixel rules.
add_library(ddisim_ddi OBJECT
  ideal/coverage.cpp
  ideal/dasher.cpp
  ideal/edge_tracer.cpp
  ideal/flatten.cpp
  ideal/ideal_rules.cpp
  ideal/nib.cpp
  ideal/piece_cutter.cpp
  ideal/spine.cpp
  raster/boundary.cpp
  raster/fill.cpp
  raster/line_algorithms.cpp
  raster/path.cpp
  raster/region.cpp
  raster/reporting_back_end.cpp
  raster/style.cpp
  wide/convex.cpp
  wide/geometry_rules.cpp
  wide/wide_pen.cpp
  windows/arc.cpp
  windows/cubic.cpp
  windows/dash_cutter.cpp
  windows/outliner.cpp
  windows/polygon_nib.cpp
  windows/windows_rules.cpp)
target_include_directories(ddisim_ddi PUBLIC . include)
target_link_libraries(ddisim_ddi PUBLIC ddisim_winddi)
