#pragma once

#include "kit/cases.hpp"
#include "kit/isolation.hpp"
#include "kit/kit.hpp"

namespace ddisim::kit {

struct CaseResult {
    Case tested;
    bool skipped = false;
    CallTally tally = {};
    std::optional<Failure> failure = {};
    std::string scene = {};           ///< The smallest drawing that fails, if a drawing does.
    std::string command = {};         ///< Repeats the case.
    std::filesystem::path files = {}; ///< What the names of its files start with.

    /// The rule, the fault, the drawing and the command.
    [[nodiscard]] std::string account() const;
};

/// Runs a case's trials by each of its routes, up to the first failure, and leaves in `setup` how
/// the last were run.
RunOutcome tryCase(const Case& tested, std::span<const Trial> trials, const DriverProfile& profile,
                   TrialSetup& setup);

/// Runs cases on one device, and gets to the bottom of those that fail.
class CaseRunner {
public:
    /// Throws Error if the driver refuses to be enabled.
    CaseRunner(const DisplayOptions& display, const Options& options);

    [[nodiscard]] bool applies(const Case& tested) const {
        return !probe_.enabled || tested.appliesTo(probe_.profile);
    }
    const CaseResult& run(const Case& tested);
    void skip(const Case& tested) { results.push_back({tested, true}); }

    [[nodiscard]] const DisplayOptions& display() const { return display_; }
    [[nodiscard]] const RunOutcome& probe() const { return probe_; }

    std::vector<CaseResult> results;

private:
    void investigate(CaseResult& result, const TrialSetup& setup, std::span<const Trial> trials,
                     std::size_t failed);
    [[nodiscard]] std::string displayFlags(Route route) const;

    DisplayOptions display_;
    const Options& options_;
    RunOutcome probe_;
    Seconds timeLimit_;
    Seconds shrinkingLeft_{10};
};

} // namespace ddisim::kit
