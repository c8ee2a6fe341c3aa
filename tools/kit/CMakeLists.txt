# It draws through the public API, and watches the driver from inside.
ddisim_floor(ddisim_kit STATIC
  USES ddisim ddisim_reference ddisim_report
  PRIVATELY ddisim_players_headers
  SOURCES
    kit.cpp
    trial/driver_profile.cpp
    trial/recipe.cpp
    trial/recipe_path.cpp
    trial/trial.cpp
    trial/trial_calls.cpp
    trial/trial_maker.cpp
    trial/trial_parts.cpp
    judge/call_tally.cpp
    judge/expectation.cpp
    judge/last_checks.cpp
    judge/native_audit.cpp
    judge/pixel_judge.cpp
    judge/survey.cpp
    judge/trial_judge.cpp
    cases/cases.cpp
    cases/clip_cases.cpp
    cases/far_cases.cpp
    cases/fill_cases.cpp
    cases/giq_cases.cpp
    cases/lessons.cpp
    cases/line_cases.cpp
    cases/overall_cases.cpp
    cases/rung_cases.cpp
    cases/style_cases.cpp
    cases/wide_cases.cpp
    run/case_runner.cpp
    run/investigation.cpp
    run/isolation.cpp
    run/pictures.cpp
    run/shrink.cpp
    run/summary.cpp
    run/warnings.cpp)
