#pragma once

#include "kit/trial_maker.hpp"

namespace ddisim::kit {

/// One rule, and a way to make trials of it. A trial uses as little besides that rule as it can,
/// so that a fault shows under its own name.
struct Case {
    /// What a driver must offer for the case to apply.
    enum class Needs { Lines, WideLines, Fills, DrvFillPath, DrvPaint };

    std::string_view name; ///< "group/case"
    std::string_view rule;
    int trials;
    Trial (*make)(TrialMaker&);
    Needs needs = Needs::Lines;

    [[nodiscard]] std::string_view group() const { return name.substr(0, name.find('/')); }
    [[nodiscard]] bool appliesTo(const DriverProfile& profile) const;
    /// A case for one of the fallback functions takes the route to it.
    [[nodiscard]] Route route(Route chosen) const;
    /// Whether the driver is shut down afterwards, and its leaks counted.
    [[nodiscard]] bool endsLifeCycle() const { return group() == "life-cycle"; }
    [[nodiscard]] std::vector<Trial> trialsFor(const DriverProfile& profile,
                                               std::uint32_t seed) const;
};

/// From the most basic rule onward.
std::vector<Case> allCases();

std::span<const Case> cosmeticCases();
std::span<const Case> areaCases();

} // namespace ddisim::kit
