#include "kit/cases.hpp"

namespace ddisim::kit {

bool Case::appliesTo(const DriverProfile& profile) const {
    switch (needs) {
    case Needs::WideLines:
        return profile.strokesWideLines || profile.canFill();
    case Needs::Fills:
        return profile.canFill();
    case Needs::DrvFillPath:
        return profile.hooksFillPath;
    case Needs::DrvPaint:
        return profile.hooksPaint;
    default:
        return true;
    }
}

Route Case::route(Route chosen) const {
    if (needs == Needs::DrvPaint) {
        return Route::Paint;
    }
    return needs == Needs::DrvFillPath ? Route::Fill : chosen;
}

std::vector<Trial> Case::trialsFor(const DriverProfile& profile, std::uint32_t seed) const {
    // The name goes into the seed, so a case's trials are the same whichever others run.
    for (const char letter : name) {
        seed = seed * 31 + static_cast<std::uint32_t>(letter);
    }
    TrialMaker maker(profile, seed);
    std::vector<Trial> all;
    for (int i = 0; i < trials; ++i) {
        maker.placeWindow(false);
        all.push_back(make(maker));
    }
    return all;
}

std::vector<Case> allCases() {
    std::vector<Case> all(cosmeticCases().begin(), cosmeticCases().end());
    all.insert(all.end(), areaCases().begin(), areaCases().end());
    return all;
}

} // namespace ddisim::kit
