#include "kit/judge/survey.hpp"

namespace ddisim::kit {

bool isOffered(Family family, const DriverProfile& profile) {
    const bool fills =
        profile.hooks(DdiFunction::FillPath) && (profile.fillsAlternate || profile.fillsWinding);
    const bool strokes = profile.hooks(DdiFunction::StrokePath);
    return std::array<bool, kFamilies>{
        strokes, profile.hooks(DdiFunction::LineTo), strokes && profile.takesCurves,
        fills,   fills && profile.takesCurves,       profile.strokesWideLines}
        .at(static_cast<std::size_t>(family));
}

void survey(TrialJudge& judge, Family family, Repertoire& taken,
            const std::function<void()>& beforeEach) {
    TrialMaker make(judge.profile(), 1);
    const auto offer = [&](Recipe recipe) {
        // A driver may step through every pixel of a far line.
        const Recipe quick = recipe.with(Trait::Distance, std::min(recipe[Trait::Distance], 1));
        const Trial trial = quick.drawing(family, make);
        const Repertoire before = taken;
        taken.add(make, recipe);
        beforeEach();
        const bool took = judge.takes(family, trial);
        taken = took ? taken : before;
        return took;
    };
    const auto countTaken = [&](int offers, auto&& choose) {
        int count = 0;
        for (int i = 0; i < offers; ++i) {
            count += offer(choose()) ? 1 : 0;
        }
        return count;
    };
    constexpr int kSample = 100;
    if (countTaken(kSample, [&] { return Recipe::any(make); }) > kSample * 3 / 4) {
        taken.isChoosy = false;
        return;
    }
    // A choosy driver takes some plain drawings. What else it takes is like those in most traits.
    countTaken(900, [&] { return Recipe::plain(make); });
    countTaken(
        900, [&] { return taken.count == 0 ? Recipe::any(make) : taken.pick(make).mutated(make); });
}

} // namespace ddisim::kit
