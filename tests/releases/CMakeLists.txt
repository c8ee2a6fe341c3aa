add_executable(ddisim-hashes
  hashes/as_metafile.cpp
  hashes/ledger.cpp
  hashes/main.cpp
  hashes/recipes.cpp
  hashes/script.cpp
  hashes/with_api.cpp
  hashes/with_win32.cpp)
target_include_directories(ddisim-hashes PRIVATE ${CMAKE_CURRENT_SOURCE_DIR}/../../samples)
target_compile_definitions(ddisim-hashes PRIVATE DDISIM_RELEASES="${CMAKE_CURRENT_SOURCE_DIR}")
# The time is all in the library.
target_compile_options(ddisim-hashes PRIVATE -O0)
target_link_libraries(ddisim-hashes PRIVATE ddisim::win32 ddisim::ddisim fmt::fmt)
add_test(NAME hashes COMMAND ddisim-hashes check)
