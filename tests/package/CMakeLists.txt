# A user's project, which check.sh builds outside the checkout.
cmake_minimum_required(VERSION 3.22)
project(user CXX)

if(DDISIM_URL)
  include(FetchContent)
  FetchContent_Declare(ddisim GIT_REPOSITORY ${DDISIM_URL} GIT_TAG ${DDISIM_COMMIT})
  FetchContent_MakeAvailable(ddisim)
else()
  find_package(ddisim 1.0 REQUIRED)
endif()

add_executable(user user.cpp)
target_link_libraries(user PRIVATE ddisim::ddisim)

enable_language(C)
add_executable(print print.c)
target_link_libraries(print PRIVATE ddisim::win32)
