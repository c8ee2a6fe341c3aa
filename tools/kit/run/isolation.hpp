#pragma once

// A driver runs only in child processes, so that its crash or hang is a result like any other.

#include "kit/judge/trial_judge.hpp"

#include <sys/types.h>

#include <chrono>

namespace ddisim::kit {

using Seconds = std::chrono::duration<double>;

/// In pixels: a path that is longer lies mostly off any surface.
inline constexpr std::int64_t kFarLength = 100'000;

/// Where and how a driver is run.
struct TrialSetup {
    DisplayOptions display;
    Seconds timeLimit{2}; ///< Of processor time, for one drawing. Waiting may take five times that.
    TrialJudge::LastCheck lastCheck = nullptr;
    bool measuresStack = false;
    /// A path of more pixels than this is left out, since the driver steps through them all.
    std::int64_t longest = std::numeric_limits<std::int64_t>::max();
};

struct RunOutcome {
    std::optional<Failure> failure;
    std::size_t trial = 0; ///< The one that failed. Past the last, it was the last check.
    CallTally tally;
    DriverProfile profile;
    bool enabled = false; ///< Whether the driver got as far as having a surface.
    std::vector<Hazard> hazards = {};
    Seconds drawingTime{}; ///< Of the processor, for the last trial.
    Repertoire repertoire = {};
};

/// A child process that enables the driver and puts it to work. It does not outlive this, or the
/// process that started it.
class Child {
public:
    /// Draws the trials, which it makes itself, and stops at the first failure. If `pictures` is
    /// given, each trial's are saved under that name.
    Child(const TrialSetup& setup, const std::function<Trials()>& makeTrials,
          const std::filesystem::path& pictures = {});
    /// Learns which drawings of a family the driver takes.
    Child(const TrialSetup& setup, Family family);
    ~Child();
    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;

    /// Waits for it to end.
    RunOutcome outcome();

    struct Log;

private:
    using Work = std::function<std::optional<Failure>(TrialJudge&, Log&)>;

    void start(const TrialSetup& setup, const Work& work);

    std::shared_ptr<Log> log_;
    pid_t id_ = 0;
};

RunOutcome runIsolated(const TrialSetup& setup, std::span<const Trial> trials,
                       const std::filesystem::path& pictures = {});

/// Draws in this process and with no time limit, so that a debugger sees it.
void runHere(const TrialSetup& setup, std::span<const Trial> trials);

} // namespace ddisim::kit
