#pragma once

#include "kit/trial_judge.hpp"
#include "kit/trial_maker.hpp"

namespace ddisim::kit {

/// One rule, and its trials. A trial uses no rule that comes later in allCases(), so that a fault
/// shows first under its own name.
struct Case {
    /// What a driver must offer for the case to apply.
    enum class Needs {
        Lines,
        WideLines,
        Fills,
        Brushes, ///< As Fills, but the rule is DrvPaint's too, so both functions are tried.
        DrvFillPath,
        DrvPaint
    };

    std::string_view name; ///< "group/case"
    std::string_view rule;
    /// Trials on each of the rule's boundaries. The seed decides only where on the surface they
    /// lie.
    Trials (*constructed)(TrialMaker&);
    int randomCount;
    Trial (*random)(TrialMaker&);
    Needs needs = Needs::Lines;
    TrialJudge::LastCheck lastCheck = nullptr;

    [[nodiscard]] std::string_view group() const { return name.substr(0, name.find('/')); }
    [[nodiscard]] bool appliesTo(const DriverProfile& profile) const;
    /// Those that lead to each of the driver's functions that the rule binds.
    [[nodiscard]] std::vector<Route> routes(const DriverProfile& profile, Route chosen) const;
    /// A drawing that suits both DrvStrokePath and DrvLineTo comes once for each that is hooked.
    [[nodiscard]] Trials trialsFor(const DriverProfile& profile, std::uint32_t seed) const;
};

/// From the most basic rule onward.
std::vector<Case> allCases();

/// Its parts, in that order.
std::span<const Case> lineCases();
std::span<const Case> clipCases();
std::span<const Case> giqCases();
std::span<const Case> styleCases();
std::span<const Case> farCases();
std::span<const Case> fillCases();
std::span<const Case> wideCases();
std::span<const Case> overallCases();

} // namespace ddisim::kit
