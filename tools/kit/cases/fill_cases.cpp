// Fills, by DrvFillPath and by DrvPaint.

#include "kit/cases/cases.hpp"
#include "kit/trial/trial_parts.hpp"

#include <algorithm>

namespace ddisim::kit {
namespace {

Trial anyTriangle(TrialMaker& make) {
    const Points points = make.chance(2) ? Points::Centres : Points::Subpixel;
    return filling(make, {make.polyline(points, 2, true)});
}

Trials fillsOf(TrialMaker& make, const std::vector<reference::Path>& paths) {
    Trials trials;
    for (const reference::Path& path : paths) {
        trials.push_back(placed(make, filling(make, path)));
    }
    return trials;
}

/// Many drivers have one way for rectangles and another for the rest. In the window's coordinates.
std::array<Trial, 2> rectangleAndTriangle(TrialMaker& make) {
    return {filling(make, {outlineOf({1, 1, 36, 10})}),
            filling(make, {polygon({{1, 1}, {40, 2}, {3, 12}})})};
}

/// Each width up to two bytes and more, from each bit of a byte.
Trials spansOfEveryLength(TrialMaker& make) {
    Trials trials;
    for (int start = 1; start <= 8; ++start) {
        reference::Path path;
        for (int width = 1; width <= 19; ++width) {
            path.push_back(outlineOf({start, width, start + width, width + 1}));
        }
        trials.push_back(filling(make, path));
    }
    const int right = std::clamp(make.surface().right - 2, 2, 600);
    const int bottom = std::clamp(make.surface().bottom - 2, 2, 600);
    append(trials, {filling(make, {outlineOf({1, 1, right, 3})}),
                    filling(make, {outlineOf({1, 1, 3, bottom})})});
    return trials;
}

/// Over each corner of the surface, and in one rectangle, a few, and over a thousand.
Trials clippedFills(TrialMaker& make) {
    Trials trials;
    const auto [left, top, right, bottom] = make.surface();
    for (const Figure& shape :
         {outlineOf({-7, -6, 6, 7}), polygon({{-9, 0}, {0, -8}, {9, 1}, {1, 8}})}) {
        for (const Pixel corner :
             {Pixel{left, top}, Pixel{right, top}, Pixel{left, bottom}, Pixel{right, bottom}}) {
            trials.push_back(filling(make, {moved(shape, {corner.x * 16, corner.y * 16})}));
        }
    }
    for (const Figure& shape :
         {outlineOf({1, 1, 43, 27}), polygon({{1, 1}, {43, 3}, {41, 27}, {3, 26}})}) {
        for (const Clip& clip : {Clip{kInnerBox}, Clip{{22, 14, 23, 15}}, frame()}) {
            trials.push_back(placed(make, filling(make, {shape}, clip)));
        }
    }
    for (const int teeth : {8, 10, 16, 20, 21, 32, 50, 64}) { // These just fill a usual batch.
        trials.push_back(filling(make, {outlineOf({1, 1, 2 * teeth, 3})}, comb(teeth, 2)));
    }
    trials.push_back(
        filling(make, {polygon({{1, 1}, {63, 1}, {62, 36}, {1, 36}})}, chessboard({1, 1, 63, 36})));
    return trials;
}

Trials paintedRegions(TrialMaker& make) {
    Trials trials = fillsOf(make, {{outlineOf({2, 2, 9, 7})}, {outlineOf({2, 2, 3, 3})}});
    append(trials, spansOfEveryLength(make));
    append(trials, clippedFills(make));
    return trials;
}

Trials bltRegions(TrialMaker& make) {
    Trials trials = paintedRegions(make);
    for (const Trial& shape : rectangleAndTriangle(make)) {
        append(trials, underSomeMixes(make, shape));
        append(trials, inColours(make, placed(make, shape)));
    }
    return trials;
}

/// Edges and corners through pixel centres, a sixteenth to each side of them, and halfway.
Trials edgesOnCentres(TrialMaker& make) {
    Trials trials;
    for (const Figure& shape :
         {outlineOf({2, 2, 9, 7}), polygon({{8, 2}, {14, 8}, {8, 14}, {2, 8}}),
          polygon({{2, 2}, {23, 9}, {6, 14}}), polygon({{2, 2}, {9, 2}, {5, 2}})}) {
        for (const Fix by : {Fix{0, 0}, Fix{1, 0}, Fix{-1, 0}, Fix{0, 1}, Fix{0, -1}, Fix{8, 8}}) {
            append(trials, fillsOf(make, {{moved(shape, by)}, {reversed(moved(shape, by))}}));
        }
    }
    return trials;
}

/// A saw with so many points, whose teeth all cross the same rows.
Figure saw(int points) {
    Figure figure = polygon({{42, 14}, {1, 14}});
    for (int i = 0; i < points - 2; ++i) {
        figure.segments.push_back({{16 + i * 41 * 16 / points, i % 2 == 0 ? 16 : 160}});
    }
    return figure;
}

Trials longFills(TrialMaker& make) {
    Trials trials = fillsOf(
        make,
        {{outlineOf({2, 2, 9, 7}), outlineOf({12, 4, 19, 9})}, {saw(97)}, {saw(98)}, {saw(300)}});
    for (const Trial& many :
         tiled(make, reference::Path(77, polygon({{-2, -2}, {1, -2}, {-2, 1}})), 4)) {
        trials.push_back(filling(make, many.path));
    }
    return trials;
}

Trials openFills(TrialMaker& make) {
    const Figure first = polyline({{2, 2}, {20, 5}, {6, 14}});
    const Figure second = polyline({{25, 20}, {40, 26}, {38, 8}});
    return fillsOf(make, {{first}, {first, second}, {second, outlineOf({2, 2, 9, 7})}});
}

/// Areas that are wound round -3 to 3 times.
template <FillMode Mode>
Trials overlaps(TrialMaker& make) {
    const Figure outer = outlineOf({2, 2, 30, 24});
    const Figure middle = outlineOf({6, 6, 26, 20});
    const Figure inner = outlineOf({10, 10, 40, 16});
    std::vector<reference::Path> paths{{outer},
                                       {outer, outer},
                                       {outer, middle, inner},
                                       {outer, reversed(middle), inner},
                                       {polygon({{2, 2}, {30, 20}, {30, 2}, {2, 20}})},
                                       {polygon({{20, 1}, {28, 26}, {6, 10}, {34, 10}, {12, 26}})}};
    Trials trials = fillsOf(make, paths);
    for (reference::Path& path : paths) {
        std::ranges::transform(path, path.begin(), reversed);
    }
    append(trials, fillsOf(make, paths));
    std::ranges::for_each(trials, [](Trial& trial) { trial.fillMode = Mode; });
    return trials;
}

Trials curvedFills(TrialMaker& make) {
    const reference::Segment arch{{480, 320}, {{{{200, 16}, {440, 40}}}}};
    return fillsOf(make, {{{{160, 320}, {arch}, true}},
                          {{{32, 400}, {{{160, 320}}, arch, {{640, 400}}}, true}}});
}

/// A driver may treat a rectangle apart. These miss being one by a coordinate or a point, from
/// every corner and in both directions.
Trials nearlyRectangles(TrialMaker& make) {
    Trials trials;
    std::vector<Pixel> corners{{6, 6}, {30, 6}, {30, 20}, {6, 20}};
    for (int order = 0; order < 8; ++order) {
        std::rotate(corners.begin(), corners.begin() + 1, corners.end());
        if (order == 4) {
            std::ranges::reverse(corners);
        }
        for (std::size_t which = 0; which < 8; ++which) {
            for (const int by : {-3, 3}) {
                std::vector<Pixel> points = corners;
                (which < 4 ? points[which].x : points[which - 4].y) += by;
                trials.push_back(placed(make, filling(make, {polygon(points)})));
            }
        }
        std::vector<Pixel> five = corners;
        five.push_back({(corners[0].x + corners[3].x) / 2, (corners[0].y + corners[3].y) / 2});
        five.back() = {five.back().x * 5 / 4 - 4, five.back().y * 5 / 4 - 3};
        trials.push_back(placed(make, filling(make, {polygon(five)})));
    }
    return trials;
}

Trial wedgeFrom(TrialMaker& make, Pixel far) {
    return placed(make, filling(make, {polygon({{15, 9}, {29, 18}, far})}, {{0, 0, 44, 28}}));
}

Trials farFills(TrialMaker& make) {
    Trials trials;
    for (const Pixel offset : {Pixel{70'001, 35'000}, Pixel{20'000'001, 9'000'000}}) {
        for (const Pixel way : everyWay(offset)) {
            trials.push_back(wedgeFrom(make, way));
        }
    }
    append(trials, offTheSurface(make, filling(make, {outlineOf({2, 2, 40, 9})})));
    // An edge through pixel centres, found by a product with more bits than a double has.
    constexpr int kEnd = kFarthest * reference::kFixPerPixel;
    for (const int sign : {1, -1}) {
        for (const int end : {kEnd + 3, -kEnd / 7 * 5 - 1}) {
            const Figure half{{-end - 6, sign * (-end - 6)},
                              {{{end, sign * end}}, {{end, sign * (-end - 6)}}}};
            trials.push_back(
                placed(make, filling(make, {moved(half, centreOf({22, 14}))}, {{0, 0, 44, 28}})));
        }
    }
    return trials;
}

Trials mixedFills(TrialMaker& make) {
    const auto [rectangle, triangle] = rectangleAndTriangle(make);
    Trials trials = underEveryMix(make, rectangle);
    append(trials, underEveryMix(make, triangle));
    append(trials, inColours(make, placed(make, triangle)));
    for (const Trial& shape : {rectangle, triangle}) {
        const Trial winding = with(shape, &Trial::fillMode, FillMode::Winding);
        append(trials, underSomeMixes(make, with(winding, &Trial::clip, frame())));
    }
    return trials;
}

/// A driver may take only 8x8 patterns. An origin may be on either side of what is filled.
Trials patternedFills(TrialMaker& make) {
    Trials trials;
    for (const Trial& shape : rectangleAndTriangle(make)) {
        for (const Size size : {Size{8, 8}, Size{5, 3}, Size{16, 16}, Size{33, 2}}) {
            for (const Pixel origin : {Pixel{0, 0}, Pixel{-3, -5}, Pixel{20'003, 20'005}}) {
                trials.push_back(
                    placed(make, with(shape, &Trial::pattern, lopsidedPattern(size, origin))));
            }
        }
        Trial trial = with(shape, &Trial::pattern, lopsidedPattern({8, 8}, {3, 5}));
        trial.fillMode = FillMode::Winding;
        trials.push_back(placed(make, with(trial, &Trial::clip, frame())));
        trials.push_back(placed(make, with(trial, &Trial::background, trial.ink)));
        std::swap(trial.ink, trial.paper);
        trials.push_back(placed(make, trial));
    }
    return trials;
}

/// A pattern has both values of the brush, so two backgrounds complete each ROP2's table.
Trials mixedPatterns(TrialMaker& make) {
    Trials trials;
    for (const Trial& shape : rectangleAndTriangle(make)) {
        append(trials,
               underEveryMix(make, with(shape, &Trial::pattern, lopsidedPattern({8, 8}, {3, 5}))));
    }
    std::erase_if(trials, [](const Trial& trial) { return trial.ink == trial.paper; });
    return trials;
}

/// Opaque, the lines and the paper are one colour. Transparent, the lines are the surface's colour.
Trial hatched(Trial trial, BackgroundMode mode) {
    trial.hatch = mode;
    trial.paper = trial.ink;
    trial.ink = mode == BackgroundMode::Opaque ? trial.ink : trial.background;
    return trial;
}

Trials hatchedFills(TrialMaker& make) {
    Trials trials;
    for (const Trial& shape : rectangleAndTriangle(make)) {
        for (const BackgroundMode mode : {BackgroundMode::Opaque, BackgroundMode::Transparent}) {
            trials.push_back(placed(make, hatched(shape, mode)));
        }
    }
    return trials;
}

Trial anyClippedFill(TrialMaker& make) {
    make.placeWindow(make.chance(3));
    return anyClip(make, anyTriangle(make));
}

constexpr auto kFillCases = std::to_array<Case>({
    {"fallback/paint", "DrvPaint paints every rectangle of its clip, those of the last batch too.",
     paintedRegions, 24,
     [](TrialMaker& make) { return make.chance(3) ? dashedWideLine(make) : anyClippedFill(make); },
     Case::Needs::DrvPaint},
    {"fallback/bit-blt",
     "DrvBitBlt fills its target rectangle through its clip, and the ROP4 stands for the mix.",
     bltRegions, 24, [](TrialMaker& make) { return mixed(make, anyClippedFill(make)); },
     Case::Needs::DrvBitBlt},
    {"fallback/copy-bits",
     "DrvCopyBits copies a rectangle from the surface to a bitmap, and back through a clip.",
     bltRegions, 24,
     [](TrialMaker& make) { return mixed(make, patterned(make, anyClippedFill(make))); },
     Case::Needs::DrvCopyBits},
    {"fill/edges",
     "A pixel is filled when its centre is inside. Left and top edges are inside, right and bottom "
     "edges outside.",
     edgesOnCentres, 50, anyTriangle, Case::Needs::Fills},
    {"fill/quadrilaterals",
     "A figure of four points is a rectangle only if all four sides are level or upright.",
     nearlyRectangles, 0, nullptr, Case::Needs::Fills},
    {"fill/long-paths",
     "A filled path may have many figures and edges, and a figure may come in several records.",
     longFills, 1,
     [](TrialMaker& make) { return placed(make, filling(make, {saw(make.between(20, 200))})); },
     Case::Needs::Fills},
    {"fill/run-lengths", "A filled row may have any length, and start or stop anywhere in a byte.",
     spansOfEveryLength, 8,
     [](TrialMaker& make) {
         return placed(make, filling(make, {outlineOf({0, 0, make.between(1, 43), 3})}));
     },
     Case::Needs::Fills},
    {"fill/open-figures", "A fill closes each figure, with or without PD_CLOSEFIGURE.", openFills,
     8, [](TrialMaker& make) { return filling(make, {make.polyline(Points::Subpixel, 2)}); },
     Case::Needs::Fills},
    {"fill/alternate", "FP_ALTERNATEMODE fills where the edges to the left are odd in number.",
     overlaps<FillMode::Alternate>, 16,
     [](TrialMaker& make) {
         return with(crossingPolygons(make), &Trial::fillMode, FillMode::Alternate);
     },
     Case::Needs::Fills},
    {"fill/winding",
     "FP_WINDINGMODE fills where the directions of the edges to the left do not cancel.",
     overlaps<FillMode::Winding>, 16,
     [](TrialMaker& make) {
         return with(crossingPolygons(make), &Trial::fillMode, FillMode::Winding);
     },
     Case::Needs::Fills},
    {"fill/curves",
     "A curved edge is filled as Windows flattens it, or within 1/8 pixel of its true shape.",
     curvedFills, 6, [](TrialMaker& make) { return filling(make, {make.curves(2, true)}); },
     Case::Needs::Fills},
    {"fill/clips", "A fill is clipped to every rectangle of the clip, those of the last batch too.",
     clippedFills, 24, anyClippedFill, Case::Needs::Fills},
    {"far/fills", "A filled polygon's corners may be far away too.", farFills, 4,
     [](TrialMaker& make) {
         return wedgeFrom(make, {make.between(-99'999, 99'999), make.between(-99'999, 99'999)});
     },
     Case::Needs::Fills},
    {"fill/rop2", "Each of the 16 ROP2s combines the brush's value with the pixel's.", mixedFills,
     8, [](TrialMaker& make) { return mixed(make, crossingPolygons(make)); }, Case::Needs::Brushes},
    {"fill/patterns", "A pattern is tiled from the brush origin, its 0 bits in the text colour.",
     patternedFills, 12,
     [](TrialMaker& make) {
         return with(mixed(make, patterned(make, anyTriangle(make))), &Trial::rop, Rop2::CopyPen);
     },
     Case::Needs::Brushes},
    {"fill/pattern-mixes",
     "The mix applies to each pixel of a pattern, as it does to a solid brush.", mixedPatterns, 8,
     [](TrialMaker& make) { return mixed(make, patterned(make, anyClippedFill(make))); },
     Case::Needs::Brushes},
    {"fill/hatches",
     "Between the lines of a hatch the mix's second byte applies, which is R2_NOP when the "
     "background is transparent.",
     hatchedFills, 2,
     [](TrialMaker& make) { return hatched(anyTriangle(make), BackgroundMode::Transparent); },
     Case::Needs::Brushes},
});

} // namespace

std::span<const Case> fillCases() {
    return kFillCases;
}

} // namespace ddisim::kit
