foreach(sample bus_cost compare_routes fan make_emf rop2_table rubber_band)
  string(REPLACE "_" "-" program "sample-${sample}")
  add_executable(${program} programs/${sample}.cpp)
  target_link_libraries(${program} PRIVATE ddisim::ddisim)
endforeach()

add_library(ddisim_starter MODULE driver/starter.c)
set_target_properties(ddisim_starter PROPERTIES PREFIX "" OUTPUT_NAME starter)
target_link_libraries(ddisim_starter PRIVATE ddisim::ddi)
