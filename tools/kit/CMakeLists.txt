find_package(Boost REQUIRED COMPONENTS unit_test_framework)

add_library(ddisim_conformance STATIC
  area_cases.cpp
  cases.cpp
  cosmetic_cases.cpp
  expectation.cpp
  inquiry.cpp
  isolation.cpp
  judge.cpp
  kit.cpp
  maker.cpp
  pictures.cpp
  shrink.cpp
  summary.cpp
  trial.cpp
  ../report/difference.cpp)
target_link_libraries(ddisim_conformance PUBLIC
  ddisim_internals ddisim_reference Boost::unit_test_framework)
