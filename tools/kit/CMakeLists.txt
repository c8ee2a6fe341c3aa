# It draws through the public API, and watches the driver from inside.
ddisim_floor(ddisim_kit STATIC
  USES ddisim ddisim_reference
  PRIVATELY ddisim_context_headers ddisim_report Boost::unit_test_framework
  SOURCES
    area_cases.cpp
    cases.cpp
    cosmetic_cases.cpp
    expectation.cpp
    case_runner.cpp
    isolation.cpp
    trial_judge.cpp
    kit.cpp
    trial_maker.cpp
    pictures.cpp
    shrink.cpp
    summary.cpp
    trial.cpp)
