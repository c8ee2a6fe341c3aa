// The clipping of solid lines on which every algorithm agrees.

#include "kit/cases/cases.hpp"
#include "kit/trial/trial_parts.hpp"

#include <algorithm>

namespace ddisim::kit {
namespace {

/// From a corner pixel of a box, with x and y growing into the box.
constexpr auto kLinesAtCorner = std::to_array<std::array<Pixel, 2>>({
    {{{-4, 2}, {5, 2}}},   // Through an edge.
    {{{-1, 2}, {5, 2}}},   // Over it by one pixel.
    {{{-4, 2}, {0, 2}}},   // Up to it.
    {{{-4, 0}, {6, 0}}},   // Along an edge, just inside.
    {{{0, 0}, {6, 0}}},    // The same, with nothing to clip.
    {{{-4, -1}, {6, -1}}}, // Just outside.
    {{{-3, -3}, {4, 4}}},  // Through the corner.
    {{{-3, 3}, {3, -3}}},  // Touching it.
    {{{-3, 4}, {4, -1}}},  // Cutting it off.
    {{{-4, 3}, {5, 7}}},   // In by a step along the major axis.
    {{{-2, -1}, {1, 8}}},  // In by a step along the minor axis.
});

/// Each of those lines, both ways round and with its axes swapped, at all four corners.
std::vector<reference::Path> linesAtCornersOf(const reference::Box& box) {
    std::vector<reference::Path> paths;
    for (const auto& [from, to] : kLinesAtCorner) {
        for (const bool swapped : {false, true}) {
            reference::Path path;
            for (int corner = 0; corner < 4; ++corner) {
                const auto at = [&](Pixel point) {
                    const auto [x, y] = swapped ? Pixel{point.y, point.x} : point;
                    return Pixel{corner % 2 == 0 ? box.left + x : box.right - 1 - x,
                                 corner / 2 == 0 ? box.top + y : box.bottom - 1 - y};
                };
                path.push_back(polyline({at(from), at(to)}));
            }
            paths.push_back(path);
            std::ranges::transform(path, path.begin(), reversed);
            paths.push_back(path);
        }
    }
    return paths;
}

Trials overSurfaceEdges(TrialMaker& make) {
    Trials trials;
    for (const reference::Path& path : linesAtCornersOf(make.surface())) {
        trials.push_back(stroking(make, path));
    }
    return trials;
}

Trials overInnerBox(TrialMaker& make, const Clip& clip) {
    Trials trials;
    for (const reference::Path& path : linesAtCornersOf(kInnerBox)) {
        trials.push_back(placed(make, stroking(make, path, clip)));
    }
    return trials;
}

/// Lines in every direction through the middle of the window.
Trials starsIn(TrialMaker& make, const Clip& clip) {
    Trials trials;
    for (const Pixel offset : {Pixel{25, 0}, Pixel{24, 24}, Pixel{25, 11}}) {
        for (const Pixel way : everyWay(offset)) {
            trials.push_back(placed(make, stroking(make, {centredLineBy(way)}, clip)));
        }
    }
    return trials;
}

Trials inOneRectangle(TrialMaker& make) {
    Trials trials = overInnerBox(make, {kInnerBox});
    append(trials, starsIn(make, {{22, 14, 23, 15}}));
    return trials;
}

/// No more than four rectangles, which any batch holds.
Trials inFewRectangles(TrialMaker& make) {
    Trials trials = overInnerBox(make, frame());
    append(trials,
           starsIn(make, {{0, 0, 44, 11}, {0, 12, 20, 17}, {21, 12, 44, 17}, {1, 17, 43, 28}}));
    return trials;
}

Trials inManyRectangles(TrialMaker& make) {
    // Lines that meet 1, 2, 3... rectangles, so that one just fills a batch of any usual size.
    constexpr int kRows = 22;
    Trials trials;
    for (int first = 1; first < 64; first += kRows) {
        reference::Path path;
        for (int row = 1; row <= kRows; ++row) {
            const int end = std::min(2 * (first + row - 1), make.surface().right - 1);
            path.push_back(polyline({{1, row}, {end, row}}));
        }
        trials.push_back(stroking(make, path, comb(first + kRows, kRows)));
    }
    // Hundreds of runs in one line, and over a thousand rectangles within one line's bounds.
    Trial across = with(spanning(make, false), &Trial::clip, comb(300, 1));
    Trial down = with(spanning(make, true), &Trial::clip, chessboard({1, 1, 2, 600}));
    const int bottom = std::min(35, make.surface().bottom - 1);
    Trial sloping =
        stroking(make, {polyline({{1, 1}, {62, bottom}}), polyline({{1, bottom}, {62, 1}})},
                 chessboard({1, 1, 63, 36}));
    for (Trial& trial : std::array{across, down, sloping}) {
        trials.push_back(trial);
        std::ranges::transform(trial.path, trial.path.begin(), reversed);
        trials.push_back(trial);
    }
    return trials;
}

/// Two of the rectangles touch, so a pixel on their seam could be hit from both.
Trials mixesInClips(TrialMaker& make) {
    const reference::Path lines{centredLineBy({41, 0}), centredLineBy({0, 27}),
                                centredLineBy({-41, 18}), centredLineBy({10, -27})};
    Trials trials = underSomeMixes(make, stroking(make, lines, {kInnerBox}));
    append(trials,
           underSomeMixes(
               make, stroking(make, lines, {{2, 2, 42, 10}, {4, 10, 12, 25}, {15, 10, 40, 25}})));
    return trials;
}

constexpr auto kClipCases = std::to_array<Case>({
    {"clip/surface-edges",
     "Nothing is written outside the surface, and a line that crosses its edge keeps its pixels.",
     overSurfaceEdges, 24,
     [](TrialMaker& make) {
         make.placeWindow(true);
         return plainPolyline(make);
     }},
    {"clip/rectangle", "A DC_RECT clip is rclBounds, without its right and bottom edges.",
     inOneRectangle, 24,
     [](TrialMaker& make) {
         const Trial trial = plainPolyline(make);
         return with(trial, &Trial::clip, {make.rect()});
     }},
    {"clip/complex",
     "A DC_COMPLEX clip removes pixels and never moves one. A RUN includes both iStart and iStop.",
     inFewRectangles, 30, [](TrialMaker& make) { return simpleClip(make, plainPolyline(make)); }},
    {"clip/batches",
     "Runs and rectangles come in batches, and the batch that comes with FALSE counts too.",
     inManyRectangles, 24, [](TrialMaker& make) { return anyClip(make, plainPolyline(make)); }},
    {"mix/clips", "The mix applies once to each pixel of a clipped line too.", mixesInClips, 16,
     [](TrialMaker& make) { return mixed(make, simpleClip(make, plainPolyline(make))); }},
});

} // namespace

std::span<const Case> clipCases() {
    return kClipCases;
}

} // namespace ddisim::kit
