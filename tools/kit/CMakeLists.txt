# It draws through the public API, and watches the driver from inside.
ddisim_floor(ddisim_kit STATIC
  USES ddisim ddisim_reference ddisim_report
  PRIVATELY ddisim_players_headers
  SOURCES
    kit.cpp
    library.cpp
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
    run/coverage.cpp
    run/investigation.cpp
    run/isolation.cpp
    run/pictures.cpp
    run/shrink.cpp
    run/summary.cpp
    run/warnings.cpp)
target_include_directories(ddisim_kit PUBLIC include)

# What a user's test suite links: the kit and the floors under it, with only <ddisim/kit.hpp> in sight.
add_library(ddisim_kit_library STATIC
  $<TARGET_OBJECTS:ddisim_kit> $<TARGET_OBJECTS:ddisim_reference> $<TARGET_OBJECTS:ddisim_report>)
add_library(ddisim::kit ALIAS ddisim_kit_library)
set_target_properties(ddisim_kit_library PROPERTIES OUTPUT_NAME ddisim-kit EXPORT_NAME kit LINKER_LANGUAGE CXX)
target_include_directories(ddisim_kit_library INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(ddisim_kit_library PUBLIC ddisim PRIVATE fmt::fmt)
