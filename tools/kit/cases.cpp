#include "kit/cases.hpp"

namespace ddisim::kit {

bool Case::appliesTo(const DriverProfile& profile) const {
    switch (needs) {
    case Needs::WideLines:
        return profile.strokesWideLines || profile.canFill();
    case Needs::Fills:
    case Needs::Brushes:
        return profile.canFill();
    case Needs::DrvFillPath:
        return profile.hooksFillPath;
    case Needs::DrvPaint:
        return profile.hooksPaint;
    default:
        return true;
    }
}

std::vector<Route> Case::routes(const DriverProfile& profile, Route chosen) const {
    if (needs == Needs::DrvPaint) {
        return {Route::Paint};
    }
    if (needs == Needs::Brushes && profile.hooksPaint && profile.hooksFillPath &&
        chosen != Route::Paint) {
        return {chosen, Route::Paint};
    }
    return {needs == Needs::DrvFillPath ? Route::Fill : chosen};
}

Trials Case::trialsFor(const DriverProfile& profile, std::uint32_t seed) const {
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
    for (Trial& trial : drawings) {
        if (profile.hooksLineTo && trial.suitsLineTo()) {
            if (profile.hooksStrokePath && trial.form == Trial::Form::Path) {
                all.push_back(trial);
            }
            trial.form = Trial::Form::Calls;
        }
        all.push_back(std::move(trial));
    }
    return all;
}

std::vector<Case> allCases() {
    std::vector<Case> all;
    for (const std::span<const Case> part :
         {lineCases(), clipCases(), giqCases(), styleCases(), farCases(), fillCases(), wideCases(),
          overallCases()}) {
        all.insert(all.end(), part.begin(), part.end());
    }
    return all;
}

} // namespace ddisim::kit
