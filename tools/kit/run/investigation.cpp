#include "kit/run/investigation.hpp"

#include "kit/run/shrink.hpp"

#include <algorithm>

namespace ddisim::kit {

std::optional<Finding> investigate(const TrialSetup& setup, std::span<const Trial> trials,
                                   const RunOutcome& outcome, const std::filesystem::path& files,
                                   Seconds& timeLeft) {
    const Fault fault = outcome.failure->fault;
    TrialSetup quiet = setup;
    quiet.display.trace = {};
    const auto failsAlone = [&](std::span<const Trial> some) {
        const std::optional<Failure> failure = runIsolated(quiet, some).failure;
        return failure && failure->fault == fault;
    };
    auto failed = trials.begin() + static_cast<std::ptrdiff_t>(outcome.trial);
    if (failed == trials.end() && !failsAlone({})) {
        failed = std::ranges::find_if(trials, [&](const Trial& trial) {
            return failsAlone({&trial, 1});
        });
    }
    if (failed == trials.end()) {
        return std::nullopt;
    }

    // The first failures matter most, so they get most of the time.
    const auto start = std::chrono::steady_clock::now();
    const bool outOfTime = fault == Fault::Hang && timeLeft < setup.timeLimit;
    Finding finding{outOfTime ? *failed : shrink(*failed, fault, quiet, timeLeft / 3),
                    *outcome.failure};
    TrialSetup last = setup;              // A trace ends with the smallest drawing.
    last.timeLimit /= outOfTime ? 20 : 1; // That run is only for the expected picture.
    const RunOutcome again = runIsolated(last, {&finding.smallest, 1}, files);
    timeLeft -= std::chrono::steady_clock::now() - start;
    finding.failsAlone = again.failure.has_value();
    if (!again.failure) {
        finding.failure.detail += ", but only after the case's earlier drawings";
    } else if (fault != Fault::Hang &&
               fault != Fault::LifeCycle) { // The whole case has every leak.
        finding.failure = *again.failure;
    }
    return finding;
}

/// It is drawn nearer and nearer to its true size. An endless loop shows as a sudden jump in time.
std::optional<std::int64_t> longestInTime(const Trial& trial, TrialSetup setup) {
    constexpr int kGrowth = 8;
    setup.display.trace = {};
    setup.lastCheck = nullptr;
    int divisor = 1;
    while (trial.length() / divisor / kGrowth > kFarLength) {
        divisor *= kGrowth;
    }
    for (; divisor > 1; divisor /= kGrowth) {
        Trial nearer = trial;
        forEachPoint(nearer.path, [&](reference::Fix& point) {
            if (std::max(std::abs(point.x / 16), std::abs(point.y / 16)) > limits::kSurfaceSide) {
                point = {point.x / 16 / divisor * 16, point.y / 16 / divisor * 16};
            }
        });
        const RunOutcome outcome = runIsolated(setup, {&nearer, 1});
        if (outcome.failure && outcome.failure->fault == Fault::Hang) {
            return std::nullopt;
        }
        if (outcome.drawingTime * kGrowth > setup.timeLimit / 4) {
            return nearer.length();
        }
    }
    return std::nullopt;
}

} // namespace ddisim::kit
