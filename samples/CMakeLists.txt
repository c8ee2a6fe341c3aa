add_custom_target(samples)
foreach(sample area_cost bus_cost compare_routes fan make_emf rop2_table rubber_band)
  string(REPLACE "_" "-" program "sample-${sample}")
  add_executable(${program} programs/${sample}.cpp)
  target_link_libraries(${program} PRIVATE ddisim::ddisim)
  add_dependencies(samples ${program})
endforeach()

foreach(driver starter vga)
  add_library(ddisim_${driver} MODULE driver/${driver}.c)
  set_target_properties(ddisim_${driver} PROPERTIES PREFIX "" OUTPUT_NAME ${driver})
  target_link_libraries(ddisim_${driver} PRIVATE ddisim::ddi)
  add_dependencies(samples ddisim_${driver})
endforeach()

add_executable(sample-print win32/print.c)
target_link_libraries(sample-print PRIVATE ddisim::win32)
# A module needs only the headers, since the command has the functions.
add_library(sample-clock MODULE win32/clock.c)
set_target_properties(sample-clock PROPERTIES PREFIX "" OUTPUT_NAME clock)
target_include_directories(sample-clock PRIVATE
  $<TARGET_PROPERTY:ddisim::win32,INTERFACE_INCLUDE_DIRECTORIES>)
add_dependencies(samples sample-print sample-clock)
