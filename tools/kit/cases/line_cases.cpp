// Solid lines on which every algorithm agrees: their ends, their slopes and the mix.

#include "kit/cases/cases.hpp"
#include "kit/trial/trial_parts.hpp"

#include <algorithm>

namespace ddisim::kit {
namespace {

Trials shortestLines(TrialMaker& make) {
    Trials trials;
    for (const int length : {3, 2, 1}) {
        for (const Pixel offset : {Pixel{length, 0}, Pixel{0, length}}) {
            trials.push_back(placed(make, stroking(make, {centredLineBy(offset)})));
        }
    }
    return trials;
}

Trial pointLine(TrialMaker& make) {
    return placed(make, stroking(make, {centredLineBy({0, 0})}));
}

Trial plainLine(TrialMaker& make) {
    return stroking(make, {make.polyline(Points::Plain, 1)});
}

Trials endsEveryWay(TrialMaker& make) {
    Trials trials;
    for (const Pixel offset : {Pixel{5, 0}, Pixel{1, 0}, Pixel{5, 5}, Pixel{1, 1}, Pixel{9, 4}}) {
        for (const Pixel way : everyWay(offset)) {
            trials.push_back(placed(make, stroking(make, {centredLineBy(way)})));
            trials.back().judged = Trial::Judged::Ends;
        }
    }
    return trials;
}

/// GDI puts 97 points in a figure's first record, and 96 in each of the others.
Trials longPaths(TrialMaker& make) {
    Trials trials = tiled(make, reference::Path(300, polyline({{-1, 0}, {0, 0}})), 2);
    for (const int points : {3, 97, 98, 193, 194, 294}) {
        trials.push_back(
            placed(make, stroking(make, {meander(points), polyline({{2, 27}, {9, 27}})})));
    }
    return trials;
}

/// Each length up to two bytes and more, from each bit of a byte.
Trials runsOfEveryLength(TrialMaker& make) {
    Trials trials;
    for (const bool down : {false, true}) {
        const auto at = [&](int along, int across) {
            return down ? Pixel{across, along} : Pixel{along, across};
        };
        for (int start = 1; start <= 8; ++start) {
            reference::Path path;
            for (int length = 1; length <= 19; ++length) {
                const Figure run = polyline({at(start, length), at(start + length, length)});
                path.push_back((start + length) % 2 == 0 ? run : reversed(run));
            }
            trials.push_back(stroking(make, path));
        }
        const Trial longest = spanning(make, down);
        append(trials, {longest, stroking(make, {reversed(longest.path.front())})});
    }
    return trials;
}

/// All the short ones, and long ones that pass as near to a tie as they can.
Trials plainSlopes(TrialMaker& make) {
    reference::Path lines;
    for (int i = 0; i < 15 * 15; ++i) {
        if (const Figure line = lineBy({i % 15 - 7, i / 15 - 7}); isPlain({line})) {
            lines.push_back(line);
        }
    }
    Trials trials = tiled(make, lines, 9);
    append(trials, spanningSlopes(make, [](int length) { return Pixel{length - 1, length / 2}; }));
    append(trials, spanningSlopes(make, [](int length) { return Pixel{length - 1, 1}; }));
    return trials;
}

Trials closedFigures(TrialMaker& make) {
    const Figure box = outlineOf({2, 2, 9, 7});
    const Figure triangle = polygon({{20, 3}, {29, 5}, {24, 12}});
    const Figure open = polyline({{3, 20}, {12, 20}, {12, 25}});
    Figure inRecords = meander(126);
    inRecords.segments.push_back({{42 * 16, 15 * 16}});
    inRecords.segments.push_back({{0, 15 * 16}});
    inRecords.closed = true;
    Trials trials;
    for (const reference::Path& path : std::vector<reference::Path>{{box},
                                                                    {reversed(box)},
                                                                    {polygon({{2, 2}, {9, 2}})},
                                                                    {box, triangle},
                                                                    {open, triangle},
                                                                    {triangle, open},
                                                                    {inRecords}}) {
        trials.push_back(placed(make, stroking(make, path)));
    }
    return trials;
}

Trials chainOfCalls(TrialMaker& make) {
    std::vector<Pixel> points{{22, 14}};
    for (const Pixel way : everyWay({7, 3})) {
        points.push_back({points.back().x + way.x, points.back().y + way.y});
    }
    return {
        placed(make, with(stroking(make, {polyline(points)}), &Trial::form, Trial::Form::Calls))};
}

/// Long enough to have whole bytes, and parts of bytes at both ends.
Trials mixesAcrossAndDown(TrialMaker& make) {
    const Trial lines = stroking(make, {polyline({{3, 1}, {30, 1}}), polyline({{1, 1}, {1, 27}})});
    Trials trials = underEveryMix(make, lines);
    append(trials, inColours(make, placed(make, lines)));
    return trials;
}

Trials mixesEveryWay(TrialMaker& make) {
    reference::Path lines;
    for (const Pixel offset : {Pixel{5, 0}, Pixel{1, 0}, Pixel{4, 4}, Pixel{5, 2}}) {
        std::ranges::transform(everyWay(offset), std::back_inserter(lines), lineBy);
    }
    Trial trial = make.blank(Trial::Kind::Cosmetic);
    for (int i = 0; const Figure& line : lines) {
        trial.path.push_back(moved(line, {(i % 6 * 7 + 3) * 16, (i / 6 * 7 + 3) * 16}));
        ++i;
    }
    return underEveryMix(make, trial);
}

Trials invertedVertices(TrialMaker& make) {
    Trials trials;
    for (const Figure& figure :
         {meander(3), meander(200), outlineOf({2, 2, 9, 7}),
          polygon({{2, 2}, {9, 2}, {9, 7}, {2, 2}}), polyline({{2, 2}, {9, 2}, {9, 2}, {9, 7}}),
          polyline({{2, 2}, {9, 5}, {2, 2}}), polyline({{2, 5}, {9, 5}, {6, 2}, {6, 9}})}) {
        trials.push_back(placed(make, with(stroking(make, {figure}), &Trial::rop, Rop2::Not)));
    }
    return trials;
}

constexpr auto kLineCases = std::to_array<Case>({
    {"ends/last-pixel", "A line lights its first pixel and leaves out its last.", shortestLines, 12,
     acrossOrDown},
    {"ends/zero-length", "A segment of no length lights nothing.",
     [](TrialMaker& make) { return Trials{pointLine(make)}; }, 2, pointLine},
    {"ends/directions",
     "Whichever way a line runs, the pixel at its start is lit and the one at its end is not.",
     endsEveryWay, 8,
     [](TrialMaker& make) { return with(plainLine(make), &Trial::judged, Trial::Judged::Ends); }},
    {"ends/long-paths", "A path may have many figures, and a figure may come in several records.",
     longPaths, 2,
     [](TrialMaker& make) {
         return placed(make, stroking(make, {meander(make.between(99, 294))}));
     }},
    {"ends/run-lengths",
     "A line across or down may have any length, and start or stop anywhere in a byte.",
     runsOfEveryLength, 8, acrossOrDown},
    {"giq/slopes", "A line lights the pixel nearest to it at each step along its major axis.",
     plainSlopes, 50, plainLine},
    {"ends/closed-figures", "PD_CLOSEFIGURE adds a segment back to the figure's start.",
     closedFigures, 12,
     [](TrialMaker& make) {
         return stroking(make, {make.polyline(Points::Plain, make.between(2, 3), true)});
     }},
    {"giq/line-to", "DrvLineTo lights the same pixels as DrvStrokePath.", chainOfCalls, 30,
     [](TrialMaker& make) { return with(plainPolyline(make), &Trial::form, Trial::Form::Calls); }},

    {"mix/rop2", "Each of the 16 ROP2s combines the pen's value with the pixel's.",
     mixesAcrossAndDown, 16, [](TrialMaker& make) { return mixed(make, acrossOrDown(make)); }},
    {"mix/slopes", "The mix applies once to each pixel of a line, whichever way the line runs.",
     mixesEveryWay, 16, [](TrialMaker& make) { return mixed(make, plainLine(make)); }},
    {"mix/polylines",
     "The mix applies once for each segment that lights a pixel, so a vertex is hit once.",
     invertedVertices, 24, [](TrialMaker& make) { return mixed(make, plainPolyline(make)); }},
});

} // namespace

std::span<const Case> lineCases() {
    return kLineCases;
}

} // namespace ddisim::kit
