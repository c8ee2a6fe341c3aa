// All the rules together, and what a driver leaves behind.

#include "kit/cases/cases.hpp"
#include "kit/trial/trial_parts.hpp"

#include <algorithm>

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

Trials everyKind(TrialMaker& make) {
    Trials trials = everyKindOfLine(make);
    if (make.profile().canFill()) {
        append(trials, everyKindOfArea(make));
    }
    return trials;
}

/// Drawings that reach one function, if the driver takes them there. None has a clip.
Trials drawingsFor(DdiFunction function, TrialMaker& make) {
    const Trial line = stroking(make, {polyline({{3, 7}, {35, 7}, {35, 24}, {8, 11}})});
    const Trial bar =
        widening(make, {polyline({{5, 9}, {35, 9}})}, {.width = 3, .cap = reference::Cap::Flat});
    const Trial box = filling(make, {outlineOf({2, 2, 40, 9})});
    Trials areas{box, filling(make, {polygon({{3, 3}, {40, 6}, {12, 25}})})};
    const Trial bitmap = with(with(box, &Trial::pattern, lopsidedPattern({13, 7}, {})),
                              &Trial::form, Trial::Form::Bitmap);
    const auto by = [](Route route, Trials trials) {
        std::ranges::for_each(trials, [&](Trial& trial) { trial.route = route; });
        return trials;
    };
    switch (function) {
    case DdiFunction::StrokePath:
        return {line, with(line, &Trial::compatible, true), with(line, &Trial::style, {{2, 1}}),
                bar};
    case DdiFunction::LineTo:
        return {with(line, &Trial::form, Trial::Form::Calls)};
    case DdiFunction::StrokeAndFillPath:
        return {with(stroking(make, box.path), &Trial::inside, line.ink)};
    case DdiFunction::FillPath:
        return areas;
    case DdiFunction::Paint:
        return by(Route::Paint, areas);
    default:
        return by(function == DdiFunction::BitBlt ? Route::Blt : Route::Copy,
                  {areas[0], areas[1], bitmap});
    }
}

/// For each function that is hooked, with every mix that needs no brush if that is left out.
template <Omission::Argument... Arguments>
Trials withNull(TrialMaker& make) {
    Trials trials;
    for (std::size_t i = 0; i < kDdiFunctions.size(); ++i) {
        const auto function = static_cast<DdiFunction>(i);
        for (Trial trial :
             make.profile().hooks(function) ? drawingsFor(function, make) : Trials()) {
            if (trial.kind == Trial::Kind::Wide && !make.profile().canFill()) {
                continue;
            }
            for (const Omission::Argument argument : {Arguments...}) {
                trial.omission = {function, argument};
                trials.push_back(placed(make, trial));
                for (const Rop2 rop : {Rop2::Black, Rop2::White, Rop2::Not, Rop2::Nop}) {
                    if (argument == Omission::Argument::Brush) {
                        trials.push_back(with(placed(make, trial), &Trial::rop, rop));
                        trials.back().background = rop == Rop2::White ? kBlack : trial.background;
                    }
                }
            }
        }
    }
    return trials;
}

/// Each function gets calls, since each may have habits of its own.
Trials everyFunction(TrialMaker& make) {
    Trials trials = everyKind(make);
    for (std::size_t i = 0; i < kDdiFunctions.size(); ++i) {
        for (const Trial& trial :
             make.profile().hooked[i] ? drawingsFor(static_cast<DdiFunction>(i), make) : Trials()) {
            if (trial.kind != Trial::Kind::Wide || make.profile().canFill()) {
                append(trials,
                       {placed(make, trial), placed(make, with(trial, &Trial::clip, frame()))});
            }
        }
    }
    return trials;
}

/// Each comes twice, so that the driver has just set up for the very drawing that follows the
/// switch.
Trials acrossModeSwitches(TrialMaker& make) {
    Trials trials;
    const Trial line = placed(make, stroking(make, {polyline({{1, 7}, {1, 26}})}));
    Trials drawings{line, with(line, &Trial::rop, Rop2::Not),
                    placed(make, stroking(make, {polyline({{1, 7}, {35, 20}})}))};
    append(drawings, inColours(make, line));
    if (make.profile().canFill()) {
        drawings.push_back(placed(make, filling(make, {outlineOf({2, 2, 40, 9})})));
    }
    for (const Trial& trial : drawings) {
        append(trials, {trial, with(trial, &Trial::switchesMode, true)});
    }
    return trials;
}

Trial anyDrawing(TrialMaker& make) {
    return make.profile().canFill() && make.chance(2) ? anyArea(make) : anyLines(make);
}

using Needs = Case::Needs;
using Role = Case::Role;
using Argument = Omission::Argument;

constexpr auto kOverallCases = std::to_array<Case>({
    {"combined/lines", "The rules for cosmetic lines hold all at once, at the ends of every range.",
     noDrawings, 0, nullptr, Needs::Lines, Role::Overall},
    {"combined/line-to", "The rules for DrvLineTo hold all at once, at the ends of every range.",
     noDrawings, 0, nullptr, Needs::Lines, Role::Overall},
    {"combined/curves", "A curve keeps to the clip and the mix, in a path of any shape.",
     noDrawings, 0, nullptr, Needs::Lines, Role::Overall},
    {"combined/fills", "The rules for fills hold all at once, at the ends of every range.",
     noDrawings, 0, nullptr, Needs::Fills, Role::Overall},
    {"combined/wide", "The rules for wide lines hold all at once.", noDrawings, 0, nullptr,
     Needs::WideLines, Role::Overall},
    {"returns/lines",
     "A line function lights the right pixels, leaves its path as it was, and returns FALSE only "
     "if it has drawn nothing.",
     everyKindOfLine, 40, anyLines, Needs::Lines, Role::Overall},
    {"returns/areas",
     "A drawing function lights the right pixels, leaves its path as it was, and returns FALSE "
     "only if it has drawn nothing.",
     everyKindOfArea, 16, anyArea, Needs::Brushes, Role::Overall},
    {"null/transform",
     "pxo may be NULL for a cosmetic line, and pxlo where colours need no translation.",
     withNull<Argument::Transform, Argument::Translation>, 0, nullptr, Needs::AnyHook,
     Role::Overall},
    {"null/clip", "pco may be NULL, which means DC_TRIVIAL.", withNull<Argument::Clip>, 0, nullptr,
     Needs::AnyHook, Role::Overall},
    {"null/brush", "pbo may be NULL when the mix needs no brush.", withNull<Argument::Brush>, 0,
     nullptr, Needs::AnyHook, Role::Overall},
    {"life-cycle/required-functions",
     "A driver has DrvDisableDriver, DrvGetModes, DrvAssertMode and a function for each hook. An "
     "opaque surface "
     "hooks DrvStrokePath, DrvCopyBits and DrvTextOut.",
     noDrawings, 0, nullptr, Needs::Lines, Role::Functions},
    {"life-cycle/habits",
     "A driver imports only from win32k.sys, uses little stack, keeps its caller's registers and "
     "x87 state, "
     "leaves the screen on, and does not fail a blt.",
     everyFunction, 8, anyDrawing, Needs::Lines, Role::Habits},
    {"life-cycle/palette",
     "A driver that sets an indexed mode loads the card with colours like those of the palette "
     "that it gives GDI.",
     noDrawings, 0, nullptr, Needs::Lines, Role::Overall, &TrialJudge::checkPalette},
    {"life-cycle/assert-mode",
     "After DrvAssertMode off and on, the mode and the colours are set again, and the driver draws "
     "as before.",
     acrossModeSwitches, 0, nullptr, Needs::DrvAssertMode, Role::Overall},
    {"life-cycle/clean-exit",
     "A driver frees all that it has from Eng calls by the time it is disabled.", everyFunction, 14,
     anyDrawing, Needs::Lines, Role::Overall, &TrialJudge::checkShutDown},
});

} // namespace

std::span<const Case> overallCases() {
    return kOverallCases;
}

} // namespace ddisim::kit
