#pragma once

#include "kit/run/isolation.hpp"

namespace ddisim::kit {

struct Finding {
    Trial smallest;
    Failure failure;
    bool failsAlone = false; ///< Or only after the case's earlier drawings.
};

/// Shrinks what has failed, and saves its pictures under the name `files`. It uses up some of
/// `timeLeft`. Nothing is found if no one drawing is to blame.
std::optional<Finding> investigate(const TrialSetup& setup, std::span<const Trial> trials,
                                   const RunOutcome& outcome, const std::filesystem::path& files,
                                   Seconds& timeLeft);

/// For a far drawing that ran out of time. If that is because the driver's time grows with the
/// path's length, this is the length that it can draw well within the limit.
std::optional<std::int64_t> longestInTime(const Trial& trial, TrialSetup setup);

} // namespace ddisim::kit
