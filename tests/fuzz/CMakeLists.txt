foreach(target calls emf gzip scene wmf)
  add_executable(fuzz_${target} fuzz_${target}.cpp)
  target_link_libraries(fuzz_${target} PRIVATE ddisim)
  target_link_options(fuzz_${target} PRIVATE -fsanitize=fuzzer)
endforeach()
target_sources(fuzz_calls PRIVATE random_calls.cpp)

# The reader of DLLs needs neither the emulator nor the rest of the tools.
add_executable(fuzz_pe fuzz_pe.cpp ${PROJECT_SOURCE_DIR}/tools/dll/image/pe_image.cpp)
target_include_directories(fuzz_pe PRIVATE ${PROJECT_SOURCE_DIR}/tools)
target_link_libraries(fuzz_pe PRIVATE ddisim_api fmt::fmt)
target_link_options(fuzz_pe PRIVATE -fsanitize=fuzzer)

if(TARGET ddisim_probe)
  add_executable(fuzz_record fuzz_record.cpp)
  target_link_libraries(fuzz_record PRIVATE ddisim_probe)
  target_link_options(fuzz_record PRIVATE -fsanitize=fuzzer)
endif()
