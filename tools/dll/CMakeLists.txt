# Without Unicorn the command still builds, and says what it lacks when it is given a DLL.
option(DDISIM_WITH_UNICORN "Run Windows DLLs, if Unicorn 2 is installed" ON)
find_package(PkgConfig QUIET)
if(DDISIM_WITH_UNICORN AND PKG_CONFIG_FOUND)
  pkg_check_modules(UNICORN QUIET IMPORTED_TARGET GLOBAL unicorn>=2)
endif()

ddisim_floor(ddisim_dll STATIC
  USES ddisim
  PRIVATELY ddisim_engine_headers
  SOURCES
    dll.cpp
    driver_functions.cpp
    host.cpp
    objects/objects.cpp
    objects/surface_objects.cpp
    image/pe_image.cpp
    image/win32k_exports.cpp
    processor/address_space.cpp
    processor/audit.cpp
    processor/machine.cpp
    services/drawing_services.cpp
    services/float_services.cpp
    services/gdi_services.cpp
    services/runtime_services.cpp)
if(TARGET PkgConfig::UNICORN)
  target_sources(ddisim_dll PRIVATE processor/signal_net.cpp processor/unicorn_cpu.cpp)
  target_include_directories(ddisim_dll SYSTEM PRIVATE ${UNICORN_INCLUDE_DIRS})
  target_link_libraries(ddisim_dll PRIVATE ${CMAKE_DL_LIBS})
else()
  message(NOTICE "Building without Unicorn 2, so ddisim will not run Windows DLLs")
  target_sources(ddisim_dll PRIVATE processor/no_cpu.cpp)
endif()
