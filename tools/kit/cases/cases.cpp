#include "kit/cases/cases.hpp"

#include "kit/trial/trial_parts.hpp"

#include <fnmatch.h>

#include <algorithm>

namespace ddisim::kit {
namespace {

/// Those that lead to each of the driver's functions that a case binds.
std::vector<Route> routesFor(Case::Needs needs, const DriverProfile& profile, Route chosen) {
    using Needs = Case::Needs;
    for (const auto& [need, route] : {std::pair{Needs::DrvFillPath, Route::Fill},
                                      {Needs::DrvPaint, Route::Paint},
                                      {Needs::DrvBitBlt, Route::Blt},
                                      {Needs::DrvCopyBits, Route::Copy}}) {
        if (needs == need) {
            return {route};
        }
    }
    std::vector<Route> routes{chosen};
    const bool fills = profile.hooks(DdiFunction::FillPath);
    const bool paints = profile.hooks(DdiFunction::Paint);
    if (needs == Needs::Brushes && paints && fills && chosen < Route::Paint) {
        routes.push_back(Route::Paint);
    }
    if (needs == Needs::Brushes && profile.hooks(DdiFunction::BitBlt) && (paints || fills) &&
        chosen < Route::Blt) {
        routes.push_back(Route::Blt);
    }
    return routes;
}

/// A solid line between pixel centres can reach a driver in three ways, each with code of its own.
void addEachWay(Trials& all, Trial trial, const DriverProfile& profile) {
    const bool isPath = trial.form == Trial::Form::Path;
    if (trial.suitsLineTo() && !trial.omission && isPath &&
        profile.hooks(DdiFunction::StrokePath)) {
        all.push_back(trial);
        all.push_back(with(trial, &Trial::compatible, true));
        if (!profile.hooks(DdiFunction::LineTo)) {
            return;
        }
    }
    if (trial.suitsLineTo() && !trial.omission && profile.hooks(DdiFunction::LineTo)) {
        trial.form = Trial::Form::Calls;
    }
    all.push_back(std::move(trial));
}

} // namespace

std::string_view Case::whyNotApplicable(const DriverProfile& profile) const {
    const auto unless = [](bool applies, std::string_view reason) { return applies ? "" : reason; };
    constexpr std::string_view kCannotFill =
        "the driver hooks no way to fill, and GDI cannot draw on its surface";
    switch (needs) {
    case Needs::WideLines:
        return unless(profile.strokesWideLines || profile.canFill(), kCannotFill);
    case Needs::Fills:
    case Needs::Brushes:
        return unless(profile.canFill(), kCannotFill);
    case Needs::DrvFillPath:
        return unless(profile.hooks(DdiFunction::FillPath), "the driver does not hook DrvFillPath");
    case Needs::DrvPaint:
        return unless(profile.hooks(DdiFunction::Paint), "the driver does not hook DrvPaint");
    case Needs::DrvBitBlt:
        return unless(profile.hooks(DdiFunction::BitBlt), "the driver does not hook DrvBitBlt");
    case Needs::DrvCopyBits:
        return unless(profile.hooks(DdiFunction::CopyBits), "the driver does not hook DrvCopyBits");
    case Needs::Blts:
        return unless(profile.hooks(DdiFunction::BitBlt) || profile.hooks(DdiFunction::CopyBits),
                      "the driver hooks neither DrvBitBlt nor DrvCopyBits");
    case Needs::AnyHook:
        return unless(profile.hooked.any(), "the driver hooks no drawing function");
    case Needs::DrvAssertMode:
        return unless(profile.assertsMode, "the driver has no DrvAssertMode");
    default:
        return {};
    }
}

Trials Case::trialsFor(const DriverProfile& profile, Route chosen, std::uint32_t seed,
                       const Teacher& teacher) const {
    // The name goes into the seed, so a case's trials are the same whichever others run.
    for (const char letter : name) {
        seed = seed * 31 + static_cast<std::uint32_t>(letter);
    }
    TrialMaker maker(profile, seed);
    Trials drawings = constructed(maker);
    for (int i = 0; i < randomCount; ++i) {
        maker.placeWindow(false);
        drawings.push_back(random(maker));
    }
    Trials all;
    for (const Route route : routesFor(needs, profile, chosen)) {
        for (Trial trial : drawings) {
            trial.route = trial.route || route == chosen ? trial.route : route;
            addEachWay(all, std::move(trial), profile);
        }
    }
    for (const Lesson& lesson : teacher ? lessonsOf(*this) : std::vector<Lesson>()) {
        append(all, trialsOf(lesson, teacher(lesson.family), maker));
    }
    return all;
}

std::string Case::fileStem(std::string_view device) const {
    std::string stem = fmt::format("{}-{}", device, name);
    std::ranges::replace(stem, '/', '-');
    return stem;
}

std::vector<Case> allCases() {
    std::vector<Case> all;
    for (const std::span<const Case> part :
         {lineCases(), clipCases(), giqCases(), styleCases(), farCases(), fillCases(), wideCases(),
          rungCases(), overallCases()}) {
        all.insert(all.end(), part.begin(), part.end());
    }
    return all;
}

bool matchesFilter(std::string_view name, const std::string& filter) {
    // Scripts may still name the case that was the second half of this one.
    const std::string wanted = filter.ends_with("after-areas") ? "life-cycle/clean-exit" : filter;
    const bool isPart = wanted.find_first_of("*?") == std::string::npos &&
                        std::ranges::count(allCases(), wanted, &Case::name) == 0;
    const std::string pattern = isPart ? fmt::format("*{}*", wanted) : wanted;
    return fnmatch(pattern.c_str(), std::string(name).c_str(), 0) == 0;
}

std::vector<Case> casesMatching(const std::string& filter) {
    std::vector<Case> cases = allCases();
    std::erase_if(cases, [&](const Case& tested) { return !matchesFilter(tested.name, filter); });
    if (cases.empty()) {
        throw Error(fmt::format("no case matches the filter '{}'; --list names them", filter));
    }
    return cases;
}

} // namespace ddisim::kit
