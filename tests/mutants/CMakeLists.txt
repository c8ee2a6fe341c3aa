add_executable(ddisim-mutants EXCLUDE_FROM_ALL main.cpp mutate.cpp search.cpp)
target_link_libraries(ddisim-mutants PRIVATE ddisim_kit ddisim_context_headers)
target_compile_definitions(ddisim-mutants PRIVATE DDISIM_SOURCE="${PROJECT_SOURCE_DIR}")
