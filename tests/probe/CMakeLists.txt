# The kit's probe, compiled against our own <windows.h>.
add_custom_command(OUTPUT own-probe.c COMMAND ddisim_cli probe -o own-probe.c 2>/dev/null DEPENDS ddisim_cli)
add_executable(own-probe ${CMAKE_CURRENT_BINARY_DIR}/own-probe.c)
set_target_properties(own-probe PROPERTIES EXPORT_COMPILE_COMMANDS OFF UNITY_BUILD OFF)
target_compile_options(own-probe PRIVATE -O0 -g0)
target_link_libraries(own-probe PRIVATE ddisim::win32)
add_dependencies(ddisim-tests own-probe)
