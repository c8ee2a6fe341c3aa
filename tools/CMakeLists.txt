find_package(Boost REQUIRED COMPONENTS unit_test_framework)

add_subdirectory(reference)
add_subdirectory(report)
add_subdirectory(dll)
add_subdirectory(explain)
add_subdirectory(kit)
add_subdirectory(probe)
add_subdirectory(cli)
