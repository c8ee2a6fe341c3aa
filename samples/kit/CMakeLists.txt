# A project of its own, for an installed ddisim. It is also a part of ddisim's build.
cmake_minimum_required(VERSION 3.22)
project(driver_tests CXX)

if(NOT TARGET ddisim::kit)
  find_package(ddisim 1.0 REQUIRED)
endif()
if(POLICY CMP0167)
  cmake_policy(SET CMP0167 NEW) # Boost is found by its own package file.
endif()
find_package(Boost REQUIRED COMPONENTS unit_test_framework)

add_executable(driver-tests driver_tests.cpp)
target_link_libraries(driver-tests PRIVATE ddisim::kit Boost::unit_test_framework)
