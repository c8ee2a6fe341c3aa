add_executable(ddisim-win32-checks bitmaps.c blts.c coordinates.c drawing.c main.c objects.c
  paths.c pixels.c regions.c results.c text.c)
target_link_libraries(ddisim-win32-checks PRIVATE ddisim::win32)
add_dependencies(ddisim-tests ddisim-win32-checks win32-samples)
add_test(NAME win32_calls COMMAND ddisim-win32-checks)
