# ddisim::ddisim is the library, ddisim::ddi the headers for a driver, ddisim::win32 is
# <windows.h>, ddisim::kit the conformance kit, and ddisim::cli the command.
include(CMakeFindDependencyMacro)
find_dependency(fmt)
find_dependency(Threads)
include(${CMAKE_CURRENT_LIST_DIR}/ddisim-targets.cmake)
