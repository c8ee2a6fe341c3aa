#pragma once

#include "kit/cases/cases.hpp"
#include "kit/kit.hpp"
#include "kit/run/isolation.hpp"
#include "report/results.hpp"

namespace ddisim::kit {

/// Of one case on one device, over all the seeds.
struct CaseResult : Result {
    CallTally tally = {};
    std::optional<Fault> fault = {};
    std::function<void()> replay = {};
};

/// Runs cases on one device, several at a time, and gets to the bottom of those that fail.
class CaseRunner {
public:
    /// Throws Error if the driver refuses to be enabled. The options must outlive this.
    CaseRunner(const DisplayOptions& display, const Options& options);

    /// `goesOn` is asked after each case, and may end the run.
    void run(std::span<const Case> cases,
             const std::function<bool(const CaseResult&)>& goesOn = {});

    [[nodiscard]] const DisplayOptions& display() const { return setup_.display; }
    [[nodiscard]] const RunOutcome& probe() const { return probe_; }

    std::vector<CaseResult> results;
    std::vector<Hazard> hazards; ///< Each once, however many cases met it.
    std::size_t children;        ///< How many may run at once.

private:
    struct Job;

    void launch(Job& job);
    void conclude(Job& job, CaseResult& result);
    /// Runs a job again for as long as its failure is one that does not count.
    RunOutcome excusing(RunOutcome outcome, Job& job, Trials& trials, CaseResult& result);
    bool isOnlySlow(const Trial& trial, const TrialSetup& setup);
    [[nodiscard]] const CaseResult* earlierCause(Fault fault) const;
    void report(CaseResult& result, const Job& job, const Trials& trials,
                const RunOutcome& outcome);
    void note(std::span<const Hazard> met);
    void blameHazards();
    [[nodiscard]] CaseResult blankResult(const Case& tested) const;
    [[nodiscard]] std::string commandFor(const Case& tested, std::uint32_t seed) const;
    const Repertoire& repertoire(Family family);

    const Options& options_;
    TrialSetup setup_;
    RunOutcome probe_;
    std::array<std::optional<Repertoire>, kFamilies> repertoires_;
    Seconds shrinkingLeft_{10};
};

} // namespace ddisim::kit
