#include "kit/cases.hpp"

namespace ddisim::kit {

bool Case::appliesTo(const Target& target) const {
    switch (needs) {
    case Needs::WideLines:
        return target.strokesWideLines || target.canFill();
    case Needs::Fills:
        return target.canFill();
    case Needs::DrvFillPath:
        return target.hooksFillPath;
    case Needs::DrvPaint:
        return target.hooksPaint;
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

std::vector<Trial> Case::trialsFor(const Target& target, std::uint32_t seed) const {
    // The name goes into the seed, so a case's trials are the same whichever others run.
    for (const char letter : name) {
        seed = seed * 31 + static_cast<std::uint32_t>(letter);
    }
    Maker maker(target, seed);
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
