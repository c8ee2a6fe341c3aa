// Where GIQ differs from other algorithms: ties, fractional end points and curves.

#include "kit/cases/cases.hpp"
#include "kit/trial/trial_parts.hpp"

namespace ddisim::kit {
namespace {

int eitherWay(TrialMaker& make, int size) {
    return make.chance(2) ? size : -size;
}

Trial tiedLine(TrialMaker& make) {
    const int half = make.between(1, 12);
    const int major = eitherWay(make, 2 * half);
    const int minor = eitherWay(make, 2 * make.between(1, half) - 1);
    return placed(make, stroking(make, {centredLineBy(make.chance(2) ? Pixel{major, minor}
                                                                     : Pixel{minor, major})}));
}

Trials everyTie(TrialMaker& make) {
    reference::Path lines;
    for (int i = 0; i < 17 * 17; ++i) {
        if (const Figure line = lineBy({i % 17 - 8, i / 17 - 8}); !isPlain({line})) {
            lines.push_back(line);
        }
    }
    Trials trials = tiled(make, lines, 9);
    append(trials, spanningSlopes(make, [](int length) { return Pixel{length, 1}; }));
    return trials;
}

/// Every second pixel is a tie, so one of two neighbouring edges cuts the line at one.
Trials clippedTies(TrialMaker& make) {
    Trials trials;
    for (const Pixel way : everyWay({24, 12})) {
        for (const Clip& clip :
             {Clip{{15, 7, 29, 21}}, Clip{{16, 8, 30, 22}}, Clip{{0, 11, 44, 17}},
              Clip{{19, 0, 25, 28}},
              Clip{{0, 0, 20, 12}, {23, 15, 44, 28}, {23, 0, 44, 12}, {0, 15, 20, 28}}}) {
            trials.push_back(placed(make, stroking(make, {centredLineBy(way)}, clip)));
        }
    }
    return trials;
}

/// Which rule decides the ends of a line.
enum class EndRule { Inside, Border, DiagonalBorder };

EndRule endRuleOf(Fix from, Fix to) {
    const auto onBorder = [](Fix point) {
        return std::abs(((point.x + 8) & 15) - 8) + std::abs(((point.y + 8) & 15) - 8) == 8;
    };
    const Fix by{to.x - from.x, to.y - from.y};
    if (!onBorder(from) && !onBorder(to)) {
        return EndRule::Inside;
    }
    return std::abs(by.x) == std::abs(by.y) ? EndRule::DiagonalBorder : EndRule::Border;
}

/// Lines that start, and so also end, at each of the 256 places in a pixel.
template <EndRule Rule>
Trials fromEveryFraction(TrialMaker& make) {
    reference::Path lines;
    // In sixteenths. The last is short enough to stay within one diamond.
    for (const Pixel offset :
         {Pixel{32, 0}, Pixel{37, 13}, Pixel{24, 24}, Pixel{25, 24}, Pixel{7, 3}}) {
        for (const Pixel way : everyWay(offset)) {
            for (int place = 0; place < 256; ++place) {
                const Fix from{place % 16 - 8 - way.x / 2, place / 16 - 8 - way.y / 2};
                if (const Fix to{from.x + way.x, from.y + way.y}; endRuleOf(from, to) == Rule) {
                    lines.push_back({from, {{to}}});
                }
            }
        }
    }
    return tiled(make, lines, 4);
}

template <EndRule Rule>
Trial fractionalLine(TrialMaker& make) {
    for (;;) {
        const Fix from = make.point(Points::Subpixel);
        Fix to = make.point(Points::Subpixel);
        if (Rule == EndRule::DiagonalBorder) {
            to.x = from.x + eitherWay(make, to.y - from.y);
        }
        if (from != to && endRuleOf(from, to) == Rule &&
            make.window().contains({to.x >> 4, to.y >> 4})) {
            return stroking(make, {{from, {{to}}}});
        }
    }
}

/// The first pixel is the start's own, or the next, and the clip cuts the line at both ends.
Trials clippedFractions(TrialMaker& make) {
    Trials trials;
    for (const Pixel way : everyWay({25, 11})) {
        for (const Fix by : {Fix{3, 2}, Fix{6, 7}, Fix{-7, -6}}) {
            trials.push_back(
                placed(make, stroking(make, {moved(centredLineBy(way), by)}, {{15, 7, 29, 21}})));
        }
    }
    return trials;
}

/// A curve alone, one between lines, and one that a line closes.
Trials curvesAmongLines(TrialMaker& make) {
    const reference::Segment arch{{480, 320}, {{{{200, 16}, {440, 40}}}}};
    return {placed(make, stroking(make, {{{160, 320}, {arch}}})),
            placed(make, stroking(make, {{{32, 400}, {{{160, 320}}, arch, {{640, 400}}}}})),
            placed(make, stroking(make, {{{160, 320}, {arch}, true}}))};
}

constexpr auto kGiqCases = std::to_array<Case>({
    {"giq/ties",
     "Halfway between two pixels, a line takes the upper or left one, in either direction of "
     "travel.",
     everyTie, 30, tiedLine},
    {"clip/ties", "A clipped line takes the same pixel at a tie as the whole line does.",
     clippedTies, 16, [](TrialMaker& make) { return simpleClip(make, tiedLine(make)); }},
    {"giq/subpixel", "End points are 28.4: a pixel is lit when the line leaves its diamond.",
     fromEveryFraction<EndRule::Inside>, 100, fractionalLine<EndRule::Inside>},
    {"giq/diamond-border",
     "Of a diamond's border, only the bottom and right vertices belong to it, except at 45 "
     "degrees.",
     fromEveryFraction<EndRule::Border>, 60, fractionalLine<EndRule::Border>},
    {"giq/diagonal-border",
     "At 45 degrees, the lower edge of a diamond that is parallel to the line belongs to it.",
     fromEveryFraction<EndRule::DiagonalBorder>, 60, fractionalLine<EndRule::DiagonalBorder>},
    {"clip/subpixel",
     "A RUN counts from the first pixel of the whole segment, wherever in it the segment starts.",
     clippedFractions, 40,
     [](TrialMaker& make) {
         return simpleClip(make, stroking(make, {make.polyline(Points::Subpixel, 3)}));
     }},
    {"giq/curves",
     "A curve is drawn as Windows flattens it, or within 1/8 pixel of its true shape.",
     curvesAmongLines, 16,
     [](TrialMaker& make) { return stroking(make, {make.curves(make.between(1, 2))}); }},
});

} // namespace

std::span<const Case> giqCases() {
    return kGiqCases;
}

} // namespace ddisim::kit
