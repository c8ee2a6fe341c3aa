#pragma once

// A driver runs only in child processes, so that its crash or hang is a result like any other.

#include "kit/trial_judge.hpp"

#include <chrono>

namespace ddisim::kit {

using Seconds = std::chrono::duration<double>;

/// Where and how a driver is run.
struct TrialSetup {
    DisplayOptions display;
    Seconds timeLimit{2}; ///< Of processor time, for one drawing. Waiting may take five times that.
    TrialJudge::LastCheck lastCheck = nullptr;
};

struct RunOutcome {
    std::optional<Failure> failure;
    std::size_t trial = 0; ///< The one that failed. Past the last, it was the last check.
    CallTally tally;
    DriverProfile profile;
    bool enabled = false; ///< Whether the driver got as far as having a surface.
};

/// Stops at the first failure. If `pictures` is given, each trial's are saved under that name.
RunOutcome runIsolated(const TrialSetup& setup, std::span<const Trial> trials,
                       const std::filesystem::path& pictures = {});

} // namespace ddisim::kit
