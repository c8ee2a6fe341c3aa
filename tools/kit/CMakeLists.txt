# It draws through the public API, and watches the driver from inside.
ddisim_floor(ddisim_kit STATIC
  USES ddisim ddisim_reference
  PRIVATELY ddisim_context_headers ddisim_report Boost::unit_test_framework
  SOURCES
    call_tally.cpp
    case_runner.cpp
    cases.cpp
    clip_cases.cpp
    driver_profile.cpp
    expectation.cpp
    far_cases.cpp
    fill_cases.cpp
    giq_cases.cpp
    isolation.cpp
    kit.cpp
    last_checks.cpp
    line_cases.cpp
    overall_cases.cpp
    pictures.cpp
    shrink.cpp
    style_cases.cpp
    summary.cpp
    trial.cpp
    trial_judge.cpp
    trial_maker.cpp
    trial_parts.cpp
    warnings.cpp
    wide_cases.cpp)
