#include "kit/trial/trial_parts.hpp"

#include <algorithm>
#include <utility>

namespace ddisim::kit {
namespace {

Fix centreOf(Pixel pixel) {
    return {pixel.x * reference::kFixPerPixel, pixel.y * reference::kFixPerPixel};
}

/// Longer than a byte can count, and short enough to be quick on any surface.
constexpr int kLongestSpan = 600;

Trials underMixes(TrialMaker& make, const Trial& trial, const std::vector<Rop2>& rops) {
    Trials trials;
    for (const Rop2 rop : rops) {
        for (const Color ink : {trial.ink, trial.background}) {
            for (const Color background : {trial.background, trial.ink}) {
                Trial& next = trials.emplace_back(placed(make, trial));
                next.rop = rop;
                next.ink = ink;
                next.background = background;
            }
        }
    }
    return trials;
}

} // namespace

Figure polyline(const std::vector<Pixel>& points) {
    Figure figure{centreOf(points.front()), {}};
    for (const Pixel point : std::span(points).subspan(1)) {
        figure.segments.push_back({centreOf(point)});
    }
    return figure;
}

Figure polygon(const std::vector<Pixel>& points) {
    Figure figure = polyline(points);
    figure.closed = true;
    return figure;
}

Figure outlineOf(const reference::Box& box) {
    const auto [left, top, right, bottom] = box;
    return polygon({{left, top}, {right, top}, {right, bottom}, {left, bottom}});
}

Figure reversed(const Figure& figure) {
    Figure back{figure.segments.back().end,
                {figure.segments.rbegin() + 1, figure.segments.rend()},
                figure.closed};
    back.segments.push_back({figure.start});
    return back;
}

Figure moved(Figure figure, Fix by) {
    std::span<Figure> path(&figure, 1);
    forEachPoint(path, [&](Fix& point) { point = {point.x + by.x, point.y + by.y}; });
    return figure;
}

Figure lineBy(Pixel offset) {
    const Pixel from{-offset.x / 2, -offset.y / 2};
    return polyline({from, {from.x + offset.x, from.y + offset.y}});
}

Figure centredLineBy(Pixel offset) {
    return moved(lineBy(offset),
                 centreOf({TrialMaker::kWindow.width / 2, TrialMaker::kWindow.height / 2}));
}

// Rows of a square wave, to the right and to the left in turn.
Figure meander(int points) {
    constexpr int kPointsInRow = 42;
    std::vector<Pixel> corners;
    for (int i = 0; i < points; ++i) {
        const int row = i / kPointsInRow;
        const int step = i % kPointsInRow;
        const int along = step / 2 * 2;
        corners.push_back(
            {2 + (row % 2 == 0 ? along : 40 - along), 4 * row + (step + 1) / 2 % 2 * 2});
    }
    return polyline(corners);
}

std::vector<Pixel> everyWay(Pixel offset) {
    std::vector<Pixel> ways;
    for (const auto [x, y] : {offset, Pixel{offset.y, offset.x}}) {
        for (const Pixel way : {Pixel{x, y}, Pixel{-x, y}, Pixel{x, -y}, Pixel{-x, -y}}) {
            if (std::ranges::find(ways, way) == ways.end()) {
                ways.push_back(way);
            }
        }
    }
    return ways;
}

Clip frame() {
    const auto [left, top, right, bottom] = kInnerBox;
    const auto [width, height] = TrialMaker::kWindow;
    return {{0, 0, width, top},
            {0, top, left, bottom},
            {right, top, width, bottom},
            {0, bottom, width, height}};
}

Clip chessboard(const reference::Box& box) {
    Clip squares;
    for (int y = box.top; y < box.bottom; ++y) {
        for (int x = box.left + (y - box.top) % 2; x < box.right; x += 2) {
            squares.push_back({x, y, x + 1, y + 1});
        }
    }
    return squares;
}

Clip comb(int teeth, int height) {
    Clip rects;
    for (int x = 1; x < 2 * teeth; x += 2) {
        rects.push_back({x, 1, x + 1, 1 + height});
    }
    return rects;
}

Trial stroking(TrialMaker& make, reference::Path path, Clip clip) {
    Trial trial = make.blank(Trial::Kind::Cosmetic);
    trial.path = std::move(path);
    trial.clip = std::move(clip);
    return trial;
}

Trial filling(TrialMaker& make, reference::Path path, Clip clip) {
    return with(stroking(make, std::move(path), std::move(clip)), &Trial::kind, Trial::Kind::Fill);
}

Trial widening(TrialMaker& make, reference::Path path, reference::WidePen pen, Clip clip) {
    Trial trial = stroking(make, std::move(path), std::move(clip));
    trial.kind = Trial::Kind::Wide;
    trial.wide = std::move(pen);
    return trial;
}

Trial placed(TrialMaker& make, Trial trial) {
    make.placeWindow(false);
    const Pixel by{make.window().left, make.window().top};
    for (Figure& figure : trial.path) {
        figure = moved(std::move(figure), centreOf(by));
    }
    for (reference::Box& box : trial.clip) {
        box = {box.left + by.x, box.top + by.y, box.right + by.x, box.bottom + by.y};
    }
    return trial;
}

Trials offTheSurface(TrialMaker& make, const Trial& trial) {
    const auto movedBy = [&](Pixel way) {
        Trial copy = trial;
        for (Figure& figure : copy.path) {
            figure = moved(std::move(figure), centreOf(way));
        }
        return copy;
    };
    const auto [width, height] = make.profile().size;
    Trials trials{movedBy({-50, 0}), movedBy({0, -50}), movedBy({width + 9, 0}),
                  movedBy({0, height + 9})};
    for (const int distance : {1 << 12, 1 << 16}) {
        for (const Pixel way : everyWay({distance, 0})) {
            // GDI leaves out a path whose bounds miss the surface, so there is a copy on each side.
            // A driver that takes wide lines may take only one figure.
            Trial both = movedBy(way);
            if (trial.kind != Trial::Kind::Wide) {
                both.path.push_back(movedBy({-way.x, -way.y}).path.front());
            }
            trials.push_back(placed(make, both));
        }
    }
    return trials;
}

Trials tiled(TrialMaker& make, const reference::Path& figures, int cell) {
    const int columns = TrialMaker::kWindow.width / cell;
    const int cells = columns * (TrialMaker::kWindow.height / cell);
    Trials trials;
    reference::Path path;
    for (const Figure& figure : figures) {
        const auto i = static_cast<int>(path.size());
        path.push_back(moved(
            figure, centreOf({i % columns * cell + cell / 2, i / columns * cell + cell / 2})));
        if (i + 1 == cells || &figure == &figures.back()) {
            trials.push_back(placed(make, stroking(make, std::exchange(path, {}))));
        }
    }
    return trials;
}

Trial spanning(TrialMaker& make, bool down) {
    const Size size = make.profile().size;
    const int end = std::clamp((down ? size.height : size.width) - 2, 2, kLongestSpan);
    return stroking(make, {polyline({{1, 1}, down ? Pixel{1, end} : Pixel{end, 1}})});
}

Trials spanningSlopes(TrialMaker& make, Pixel (*offsetFor)(int length)) {
    const Size size = make.profile().size;
    const int half = std::clamp(std::min(size.width, size.height) - 3, 4, kLongestSpan) / 2;
    Trials trials;
    for (const Pixel way : everyWay(offsetFor(2 * half))) {
        trials.push_back(stroking(make, {moved(lineBy(way), centreOf({half + 1, half + 1}))}));
    }
    return trials;
}

Trials underEveryMix(TrialMaker& make, const Trial& trial) {
    std::vector<Rop2> rops;
    for (int code = 1; code <= 16; ++code) {
        rops.push_back(static_cast<Rop2>(code));
    }
    return underMixes(make, trial, rops);
}

Trials underSomeMixes(TrialMaker& make, const Trial& trial) {
    return underMixes(make, trial, {Rop2::XorPen, Rop2::MaskNotPen});
}

Trials inColours(TrialMaker& make, const Trial& trial) {
    Trials trials;
    for (int code = 1; code <= 16 && !make.profile().dithers && !make.profile().isCoco(); ++code) {
        Trial& next = trials.emplace_back(trial);
        next.rop = static_cast<Rop2>(code);
        next.ink = Color::hex(0xCC3C0F);
        next.background = Color::hex(0x35AAC9);
    }
    return trials;
}

Trial::Pattern lopsidedPattern(Size size, Pixel origin) {
    Trial::Pattern pattern{size.width, {}, origin};
    // The top bits of the powers of an odd number.
    constexpr std::uint64_t kOdd = 0x9E3779B97F4A7C15;
    for (std::uint64_t bits = kOdd; std::ssize(pattern.rows) < size.height; bits *= kOdd) {
        pattern.rows.push_back(bits >> (64 - size.width));
    }
    return pattern;
}

Trial acrossOrDown(TrialMaker& make) {
    const int length = make.between(1, 26);
    return placed(make, stroking(make, {centredLineBy(make.chance(2) ? Pixel{length, 0}
                                                                     : Pixel{0, length})}));
}

Trial plainPolyline(TrialMaker& make) {
    return stroking(make, {make.polyline(Points::Plain, make.between(2, 4))});
}

Trial dashedWideLine(TrialMaker& make) {
    const int segments = make.between(1, 3);
    const Figure figure = make.polyline(Points::Subpixel, segments, make.chance(4));
    Trial trial = widening(make, {figure}, make.widePen());
    trial.wide.lengths = make.wideLengths();
    return trial;
}

Trial crossingPolygons(TrialMaker& make) {
    Trial trial = filling(
        make, {make.polyline(Points::Subpixel, 5, true), make.polyline(Points::Centres, 3, true)});
    trial.fillMode = make.chance(2) ? FillMode::Alternate : FillMode::Winding;
    return trial;
}

Trial styled(TrialMaker& make, Trial trial) {
    trial.style.lengths = {make.between(1, 3), make.between(1, 3)};
    return trial;
}

Trial withState(TrialMaker& make, Trial trial) {
    trial.styleState = make.styleState();
    trial.form = Trial::Form::Attrs;
    return trial;
}

Trial mixed(TrialMaker& make, Trial trial) {
    make.chooseMix(trial);
    return trial;
}

Trial patterned(TrialMaker& make, Trial trial) {
    make.choosePattern(trial);
    return trial;
}

Trial simpleClip(TrialMaker& make, Trial trial) {
    trial.clip = {make.rect(), make.rect()};
    return trial;
}

Trial anyClip(TrialMaker& make, Trial trial) {
    if (make.chance(4)) {
        trial.clip = {make.rect()};
    } else {
        trial.clip = make.chance(3) ? make.stripes() : make.someRects();
    }
    return trial;
}

} // namespace ddisim::kit
