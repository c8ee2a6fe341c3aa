# An older compiler may lack parts of C++20, and would say so in pages of template errors.
# ./run reads these two lines, to choose a compiler.
set(oldest_GNU 12)
set(oldest_Clang 16)

set(oldest ${oldest_${CMAKE_CXX_COMPILER_ID}})
if(oldest AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS oldest)
  string(REPLACE GNU GCC compiler ${CMAKE_CXX_COMPILER_ID})
  # A project that includes ours has chosen its compiler, and releases built with some older ones.
  set(severity WARNING)
  if(PROJECT_IS_TOP_LEVEL)
    set(severity FATAL_ERROR)
  endif()
  message(${severity}
    "${CMAKE_CXX_COMPILER} is ${compiler} ${CMAKE_CXX_COMPILER_VERSION}, which is too old: ddisim needs "
    "GCC ${oldest_GNU} or Clang ${oldest_Clang}, or a later one. Name one in CXX, and use a new build folder.")
endif()
