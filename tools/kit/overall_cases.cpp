// All the rules together, and what a driver leaves behind.

#include "kit/cases.hpp"
#include "kit/trial_parts.hpp"

namespace ddisim::kit {
namespace {

/// A driver may allocate, or decline, for only one kind of clip.
Trials inEveryClip(TrialMaker& make, const Trials& drawings) {
    Trials trials;
    for (const Trial& trial : drawings) {
        for (const Clip& clip : {Clip{}, Clip{kInnerBox}, frame(), comb(22, 27)}) {
            trials.push_back(placed(make, with(trial, &Trial::clip, clip)));
        }
    }
    return trials;
}

Trials everyKindOfLine(TrialMaker& make) {
    const Trial solid = stroking(make, {polyline({{1, 7}, {35, 7}, {35, 26}})});
    return inEveryClip(
        make, {solid, with(solid, &Trial::style, {{2, 1}}), with(solid, &Trial::rop, Rop2::Not)});
}

Trials everyKindOfArea(TrialMaker& make) {
    const Figure triangle = polygon({{3, 3}, {40, 6}, {12, 25}});
    const Trial solid = filling(make, {triangle});
    return inEveryClip(make, {solid, filling(make, {outlineOf({2, 2, 40, 9})}),
                              with(solid, &Trial::pattern, lopsidedPattern({8, 8}, {})),
                              widening(make, {triangle}, {.width = 3})});
}

Trial anyLines(TrialMaker& make) {
    Trial trial = make.chance(2) ? plainPolyline(make) : styled(make, plainPolyline(make));
    trial.form = make.chance(2) ? Trial::Form::Path : Trial::Form::Calls;
    return mixed(make, make.chance(2) ? trial : anyClip(make, trial));
}

Trial anyArea(TrialMaker& make) {
    make.placeWindow(make.chance(3));
    Trial trial = make.chance(2) ? dashedWideLine(make) : crossingPolygons(make);
    trial = mixed(make, make.chance(4) ? patterned(make, trial) : trial);
    return make.chance(2) ? trial : anyClip(make, trial);
}

Trials noDrawings(TrialMaker& /*make*/) {
    return {};
}

constexpr auto kOverallCases = std::to_array<Case>({
    {"returns/lines",
     "A line function lights the right pixels, leaves its path as it was, and returns FALSE only "
     "if it has drawn nothing.",
     everyKindOfLine, 40, anyLines},
    {"returns/areas",
     "A drawing function lights the right pixels, leaves its path as it was, and returns FALSE "
     "only if it has drawn nothing.",
     everyKindOfArea, 16, anyArea, Case::Needs::Brushes},
    {"life-cycle/required-functions",
     "A driver has DrvDisableDriver, a function for each hook, and DrvStrokePath if its surface is "
     "opaque.",
     noDrawings, 0, nullptr, Case::Needs::Lines, &TrialJudge::checkFunctions},
    {"life-cycle/palette",
     "A driver that sets an indexed mode loads the card with colours like those of the palette "
     "that it gives GDI.",
     noDrawings, 0, nullptr, Case::Needs::Lines, &TrialJudge::checkPalette},
    {"life-cycle/clean-exit",
     "A driver draws right to the end, and frees all that it has from Eng calls by the time it is "
     "disabled.",
     everyKindOfLine, 8,
     [](TrialMaker& make) { return anyClip(make, styled(make, acrossOrDown(make))); },
     Case::Needs::Lines, &TrialJudge::checkShutDown},
    {"life-cycle/after-areas",
     "Wide lines, fills and brushes are drawn right, and leave nothing allocated.", everyKindOfArea,
     6, anyArea, Case::Needs::Brushes, &TrialJudge::checkShutDown},
});

} // namespace

std::span<const Case> overallCases() {
    return kOverallCases;
}

} // namespace ddisim::kit
