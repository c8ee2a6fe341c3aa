// The styles of cosmetic lines, and the state that carries one on.

#include "kit/cases/cases.hpp"
#include "kit/trial/trial_parts.hpp"

#include <numeric>

namespace ddisim::kit {
namespace {

using Style = reference::CosmeticStyle;

const Style kAlternate{{}, true};
const Style kDashed{{2, 1}};

/// With a LINEATTRS, if no pen can say the style.
Trial inStyle(Trial trial, const Style& style) {
    trial.style = style;
    trial.form = style.startGap ? Trial::Form::Attrs : trial.form;
    return trial;
}

Trial fromState(Trial trial, int high, int low) {
    trial.styleState = static_cast<std::uint32_t>(high << 16 | low);
    trial.form = Trial::Form::Attrs;
    return trial;
}

Trial judgingState(Trial trial) {
    trial.form = Trial::Form::Attrs;
    trial.judged = Trial::Judged::PixelsAndState;
    return trial;
}

Trials spanningIn(TrialMaker& make, const std::vector<Style>& styles) {
    Trials trials;
    for (const Style& style : styles) {
        append(trials,
               {inStyle(spanning(make, false), style), inStyle(spanning(make, true), style)});
    }
    return trials;
}

Trials evenStyles(TrialMaker& make) {
    return spanningIn(make, {{{1, 1}},
                             {{2, 3}},
                             {{3, 1, 1, 2}},
                             {{40, 1}},
                             {{1, 2, 1, 1, 2, 1, 1, 1, 1, 3, 1, 1, 2, 2, 3, 1}}});
}

Trials oddAndZeroStyles(TrialMaker& make) {
    return spanningIn(make, {{{1}},
                             {{2, 1, 3}},
                             {{0, 1}},
                             {{1, 0}},
                             {{0, 2, 1}},
                             {{1, 0, 2, 1}},
                             {{2, 1, 0, 1}},
                             {{1, 0, 0, 2}}});
}

Trials stylesEveryWay(TrialMaker& make) {
    Trials trials;
    for (const Pixel offset : {Pixel{25, 0}, Pixel{24, 24}, Pixel{25, 11}}) {
        for (const Pixel way : everyWay(offset)) {
            const Trial line = placed(make, stroking(make, {centredLineBy(way)}));
            trials.push_back(inStyle(line, kAlternate));
            if (offset.y == 0) {
                trials.push_back(inStyle(line, kDashed));
            }
        }
    }
    return trials;
}

/// On each side of each entry's end, and in the second lap of an odd style.
Trials startingStates(TrialMaker& make) {
    const int den = make.profile().steps.den;
    Trials trials;
    for (const Trial& line : spanningIn(make, {kDashed, {{2}}})) {
        for (int high = 0; high <= 3; ++high) {
            for (const int low : {0, den / 2, den - 1}) {
                trials.push_back(fromState(line, high, low));
            }
        }
    }
    return trials;
}

/// Lines with |dy| * yStyleStep = |dx| * xStyleStep, and those that are `nudge` sixteenths off.
///
/// On such a line the two axes move the style alike, but for the rounding of the minor one. At the
/// second pixel one has made a step of xStyleStep or 0, and the other of yStyleStep or 0. So from a
/// state that is one such step short of a whole unit, only one of them has reached the next entry.
Trials nearStyledDiagonal(TrialMaker& make, int nudge) {
    const auto [xStep, yStep, den] = make.profile().steps;
    const int common = std::gcd(xStep, yStep);
    const int times = std::max(12 * common / std::max(xStep, yStep), 1);
    const Fix diagonal{yStep / common * times * 16, xStep / common * times * 16};
    const Fix from{22 * 16, 14 * 16};
    Trials trials;
    for (const Fix by :
         {diagonal, Fix{diagonal.x + nudge, diagonal.y}, Fix{diagonal.x, diagonal.y + nudge}}) {
        for (const Pixel sign : everyWay({1, 1})) {
            const Figure line{from, {{{from.x + sign.x * by.x, from.y + sign.y * by.y}}}};
            const Trial trial = inStyle(placed(make, stroking(make, {line})), {{1, 1}});
            for (const int step : {den, xStep, yStep}) {
                trials.push_back(fromState(trial, 0, (den - step % den) % den));
            }
        }
    }
    return trials;
}

Trials styledAxes(TrialMaker& make) {
    Trials trials;
    for (const Pixel offset : {Pixel{25, 4}, Pixel{25, 22}, Pixel{24, 24}}) {
        for (const Pixel way : everyWay(offset)) {
            trials.push_back(inStyle(placed(make, stroking(make, {centredLineBy(way)})), kDashed));
        }
    }
    // Without ties, where the device's steps allow that.
    for (const Trial& trial : nearStyledDiagonal(make, 16)) {
        const auto [xStep, yStep, den] = make.profile().steps;
        if (xStep != yStep || isPlain(trial.path)) {
            trials.push_back(trial);
        }
    }
    return trials;
}

/// Each of the paths, in an even style, an odd one and LA_ALTERNATE.
Trials inThreeStyles(TrialMaker& make, const std::vector<reference::Path>& paths,
                     const Clip& clip = {}) {
    Trials trials;
    for (const reference::Path& path : paths) {
        for (const Style& style : {kDashed, Style{{1}}, kAlternate}) {
            trials.push_back(inStyle(placed(make, stroking(make, path, clip)), style));
        }
    }
    return trials;
}

/// A first segment that stops at each pixel of a dash and a gap, and then a long one.
std::vector<reference::Path> cornersAfterEachLength(bool apart) {
    std::vector<reference::Path> paths;
    for (int length = 0; length <= 12; ++length) {
        const Pixel corner{length + 1, 1};
        paths.push_back(
            apart ? reference::Path{polyline({{1, 1}, corner}), polyline({{1, 3}, {40, 3}})}
                  : reference::Path{polyline({{1, 1}, corner, {corner.x, 27}})});
    }
    return paths;
}

Trials styledSegments(TrialMaker& make) {
    Trials trials = inThreeStyles(make, cornersAfterEachLength(false));
    append(trials, inThreeStyles(make, {{meander(200)},
                                        {outlineOf({2, 2, 19, 15})},
                                        {polyline({{1, 1}, {8, 1}, {8, 1}, {8, 27}})},
                                        {polyline({{1, 1}, {14, 12}, {19, 25}, {42, 21}})}}));
    return trials;
}

Trials styledFigures(TrialMaker& make) {
    Trials trials = inThreeStyles(make, cornersAfterEachLength(true));
    append(trials, inThreeStyles(make, {{outlineOf({2, 2, 9, 7}), outlineOf({12, 2, 29, 15})}}));
    trials.push_back(fromState(trials.front(), 2, 0));
    return trials;
}

/// Both as a LineTo for each segment, and with the state that is stored looked at.
Trials carriedOn(const Trials& paths) {
    Trials trials;
    for (const Trial& trial : paths) {
        append(trials, {with(trial, &Trial::form, Trial::Form::Calls), judgingState(trial)});
    }
    return trials;
}

/// The start, the middle or the end of a segment is hidden, or all of one, or the whole path.
Trials hiddenStretches(TrialMaker& make) {
    const reference::Path path{polyline({{1, 1}, {42, 1}, {42, 26}, {1, 8}})};
    Trials trials;
    for (const Clip& clip :
         {Clip{{6, 0, 44, 28}}, Clip{{0, 0, 37, 28}}, Clip{{0, 6, 44, 28}},
          Clip{{0, 0, 11, 28}, {16, 0, 44, 28}}, Clip{{0, 27, 1, 28}}, comb(22, 27)}) {
        append(trials, inThreeStyles(make, {path}, clip));
    }
    trials.push_back(inStyle(stroking(make, {polyline({{-7, -5}, {-7, 2}, {40, 2}})}), kDashed));
    return carriedOn(trials);
}

Trial acrossIn(TrialMaker& make, const Style& style) {
    return inStyle(acrossOrDown(make), style);
}

Trial carriedEitherWay(TrialMaker& make, const Trial& trial) {
    return carriedOn({styled(make, trial)})[make.chance(2) ? 0 : 1];
}

constexpr auto kStyleCases = std::to_array<Case>({
    {"style/steps",
     "A pixel across moves the style by xStyleStep / denStyleStep, and one down by yStyleStep / "
     "denStyleStep.",
     evenStyles, 20, [](TrialMaker& make) { return styled(make, acrossOrDown(make)); }},
    {"style/odd-and-zero",
     "An odd number of entries swaps dash and gap on each lap, and an entry may be zero.",
     oddAndZeroStyles, 40, [](TrialMaker& make) { return acrossIn(make, {make.lengths(5, 0)}); }},
    {"style/alternate", "LA_ALTERNATE lights every second pixel, whatever the style steps.",
     [](TrialMaker& make) { return spanningIn(make, {kAlternate}); }, 10,
     [](TrialMaker& make) { return acrossIn(make, kAlternate); }},
    {"style/start-gap", "LA_STARTGAP swaps dashes and gaps.",
     [](TrialMaker& make) {
         return spanningIn(make, {{{2, 1}, false, true},
                                  {{2, 1, 3}, false, true},
                                  {{0, 1}, false, true},
                                  {{}, true, true}});
     },
     16,
     [](TrialMaker& make) {
         return acrossIn(make, {make.lengths(4), false, true});
     }},
    {"style/directions",
     "A style runs from a line's start, whichever way it goes. LA_ALTERNATE counts along the major "
     "axis.",
     stylesEveryWay, 16,
     [](TrialMaker& make) {
         return inStyle(stroking(make, {make.polyline(Points::Plain, 1)}), kAlternate);
     }},
    {"state/start",
     "A line starts at elStyleState: whole style units in its HIGH word, and the rest in its LOW "
     "word.",
     startingStates, 30,
     [](TrialMaker& make) { return withState(make, styled(make, acrossOrDown(make))); }},
    {"style/styled-axis",
     "A segment is y-styled when |dy| * yStyleStep >= |dx| * xStyleStep, even if its major axis is "
     "x.",
     styledAxes, 60,
     [](TrialMaker& make) {
         return styled(make, stroking(make, {make.polyline(Points::Plain, 1)}));
     }},
    {"state/segments", "The style runs on from one segment to the next.", styledSegments, 40,
     [](TrialMaker& make) {
         return styled(make, stroking(make, {make.polyline(Points::Plain, 3, make.chance(2))}));
     }},
    {"state/subpaths", "Each later figure of a path starts the style afresh (PD_RESETSTYLE).",
     styledFigures, 16,
     [](TrialMaker& make) {
         return styled(make, stroking(make, {make.polyline(Points::Plain, 1),
                                             make.polyline(Points::Plain, 2)}));
     }},
    {"state/calls",
     "The final style state is stored in the LINEATTRS, so that the next LineTo carries on.",
     [](TrialMaker& make) { return carriedOn(inThreeStyles(make, cornersAfterEachLength(false))); },
     40, [](TrialMaker& make) { return carriedEitherWay(make, plainPolyline(make)); }},
    {"state/clips", "Pixels that are clipped away move the style on as if they were drawn.",
     hiddenStretches, 50,
     [](TrialMaker& make) { return carriedEitherWay(make, anyClip(make, plainPolyline(make))); }},
    {"state/subpixel",
     "The style is counted in pixels from a segment's first, wherever in it the segment starts.",
     [](TrialMaker& make) {
         Trials trials = nearStyledDiagonal(make, 1);
         // The first pixel is the start's own or the next, and the middle segment lights none.
         for (const Fix by : {Fix{3, 2}, Fix{6, 7}, Fix{-7, -6}}) {
             const Figure figure{{32, 32}, {{{325, 90}}, {{326, 91}}, {{100, 410}}, {{650, 300}}}};
             append(trials, carriedOn(inThreeStyles(
                                make, {{moved(figure, by)}, {moved(reversed(figure), by)}})));
         }
         return trials;
     },
     100,
     [](TrialMaker& make) {
         return judgingState(
             withState(make, styled(make, stroking(make, {make.polyline(Points::Subpixel, 3)}))));
     }},
    {"mix/styles",
     "The mix applies to the dashes of a styled line, and its gaps are left as they are.",
     [](TrialMaker& make) {
         const Trial trial =
             stroking(make, {polyline({{1, 1}, {42, 1}, {42, 26}, {1, 8}, {12, 27}})});
         Trials trials = underSomeMixes(make, inStyle(trial, kDashed));
         append(trials, underSomeMixes(make, inStyle(trial, kAlternate)));
         return trials;
     },
     24, [](TrialMaker& make) { return mixed(make, styled(make, plainPolyline(make))); }},
});

} // namespace

std::span<const Case> styleCases() {
    return kStyleCases;
}

} // namespace ddisim::kit
