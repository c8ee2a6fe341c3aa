# Seeded drawings, and the four ways in that play them.
add_library(ddisim_scripts STATIC
  hashes/as_metafile.cpp
  hashes/recipes.cpp
  hashes/script.cpp
  hashes/with_api.cpp
  hashes/with_win32.cpp)
target_include_directories(ddisim_scripts PRIVATE ${CMAKE_CURRENT_SOURCE_DIR}/../../samples)
# The time is all in the library.
target_compile_options(ddisim_scripts PUBLIC -O0)
target_link_libraries(ddisim_scripts PUBLIC ddisim::ddisim fmt::fmt PRIVATE ddisim::win32)

add_executable(ddisim-hashes hashes/ledger.cpp hashes/main.cpp)
target_compile_definitions(ddisim-hashes PRIVATE DDISIM_RELEASES="${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(ddisim-hashes PRIVATE ddisim_scripts)
add_test(NAME hashes COMMAND ddisim-hashes check)
