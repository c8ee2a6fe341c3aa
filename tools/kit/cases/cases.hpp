#pragma once

#include "kit/judge/trial_judge.hpp"
#include "kit/trial/recipe.hpp"

namespace ddisim::kit {

/// Gives what a driver has been found to take.
using Teacher = std::function<const Repertoire&(Family)>;

/// One rule, and its trials. A trial uses no rule that comes later in allCases(), so that a fault
/// shows first under its own name.
struct Case {
    /// What a driver must offer for the case to apply.
    enum class Needs {
        Lines,
        WideLines,
        Fills,
        Brushes, ///< As Fills, but the rule is that of the lower rungs too, so each is tried.
        DrvFillPath,
        DrvPaint,
        DrvBitBlt,
        DrvCopyBits,
        Blts, ///< Either of those two.
        AnyHook,
        DrvAssertMode
    };

    enum class Role {
        Rule,
        /// It draws by many rules. So it is not judged if one of those has failed, and fails here.
        Overall,
        Functions, ///< The same, and a missing function is its hazard.
        Habits     ///< The same, and any other hazard is its own.
    };

    std::string_view name; ///< "group/case"
    std::string_view rule;
    /// Trials on each of the rule's boundaries. The seed decides only where on the surface they
    /// lie.
    Trials (*constructed)(TrialMaker&);
    int randomCount = 0;
    Trial (*random)(TrialMaker&) = nullptr;
    Needs needs = Needs::Lines;
    Role role = Role::Rule;
    TrialJudge::LastCheck lastCheck = nullptr;

    /// Empty if it applies.
    [[nodiscard]] std::string_view whyNotApplicable(const DriverProfile& profile) const;
    /// A drawing comes once for each of the driver's functions that the rule binds. Without a
    /// teacher, there are none of the case's lessons.
    [[nodiscard]] Trials trialsFor(const DriverProfile& profile, Route chosen, std::uint32_t seed,
                                   const Teacher& teacher = {}) const;
    /// What the names of its files start with.
    [[nodiscard]] std::string fileStem(std::string_view device) const;
};

/// Trials of a case's rule on drawings of the kinds that the driver takes.
struct Lesson {
    std::string_view name; ///< The case's.
    Family family;
    Trait trait; ///< What is varied.
    int count;
};

std::vector<Lesson> lessonsOf(const Case& tested);
Trials trialsOf(const Lesson& lesson, const Repertoire& taken, TrialMaker& make);

/// From the most basic rule onward.
std::vector<Case> allCases();

/// A filter is a case's whole name, part of some names, or a pattern with a * or a ?.
bool matchesFilter(std::string_view name, const std::string& filter);
/// Throws if there is none.
std::vector<Case> casesMatching(const std::string& filter);

/// Its parts, in that order.
std::span<const Case> lineCases();
std::span<const Case> clipCases();
std::span<const Case> giqCases();
std::span<const Case> styleCases();
std::span<const Case> farCases();
std::span<const Case> fillCases();
std::span<const Case> wideCases();
std::span<const Case> rungCases();
std::span<const Case> overallCases();

/// For a case that has only lessons, or a last check.
inline Trials noDrawings(TrialMaker& /*make*/) {
    return {};
}

} // namespace ddisim::kit
