// The path of a recipe's drawing. However far its points lie, its segments pass through the window.

#include "kit/trial/recipe.hpp"
#include "kit/trial/trial_parts.hpp"

#include <algorithm>
#include <utility>

namespace ddisim::kit {
namespace {

constexpr std::int64_t kLastFix = std::int64_t{kFarthest} * 16;

class PathMaker {
public:
    PathMaker(const Recipe& recipe, Family family, TrialMaker& make)
        : make_(make), slope_(static_cast<Slope>(recipe[Trait::Slope])),
          grid_(family == Family::LineTo ? Grid::Whole : static_cast<Grid>(recipe[Trait::Grid])),
          length_(static_cast<Length>(recipe[Trait::Length])), distance_(recipe[Trait::Distance]),
          // A wide line's outline must fit in 28.4 too.
          limit_((family == Family::WideLines ? kLastFix / 64 : kLastFix) / unit() * unit()) {}

    Figure polyline(int segments, bool closed = false) {
        Figure figure{nearPoint(), {}, closed};
        if (distance_ != 0 && make_.chance(2)) {
            figure.start = farFrom(figure.start, step());
        }
        for (Fix last = figure.start; std::ssize(figure.segments) < segments;) {
            const bool closesThroughWindow = closed &&
                                             std::ssize(figure.segments) == segments - 1 &&
                                             isFar(figure.start) && make_.chance(2);
            last = after(closesThroughWindow ? figure.start : last);
            figure.segments.push_back({last});
        }
        return figure;
    }

    Figure rectangle() {
        const Fix corner = nearPoint();
        const Slope slope = std::exchange(slope_, Slope::Level);
        const int right = after(corner).x;
        slope_ = Slope::Upright;
        const int bottom = after(corner).y;
        slope_ = slope;
        const Figure figure{
            corner, {{{right, corner.y}}, {{right, bottom}}, {{corner.x, bottom}}}, true};
        return make_.chance(2) ? figure : reversed(figure);
    }

    /// A rectangle with its corners cut off.
    Figure convex() {
        const Figure box = rectangle();
        Figure figure{{}, {}, true};
        for (const reference::Edge& edge : edgesOf(box)) {
            for (const int eighths : {make_.between(0, 3), make_.between(5, 8)}) {
                const auto part = [&](std::int64_t from, std::int64_t to) {
                    return static_cast<int>(from + (to - from) * eighths / 8 / unit() * unit());
                };
                figure.segments.push_back(
                    {{part(edge.start.x, edge.end.x), part(edge.start.y, edge.end.y)}});
            }
        }
        figure.start = figure.segments.back().end;
        figure.segments.pop_back();
        return figure;
    }

    /// With enough points to need a second record, or nearly.
    Figure many(bool closed) {
        length_ = make_.chance(2) ? Length::Tiny : Length::Usual;
        distance_ = 0;
        return polyline(make_.oneOf({95, 96, 97, 98, 192, 193}), closed);
    }

    void bend(reference::Path& path) {
        for (Figure& figure : path) {
            for (reference::Segment& segment : figure.segments) {
                if (&segment == figure.segments.data() || make_.chance(2)) {
                    segment.controls = {{nearPoint(), nearPoint()}};
                }
            }
        }
    }

private:
    [[nodiscard]] int unit() const {
        return grid_ == Grid::Whole ? 16 : (grid_ == Grid::Halves ? 8 : 1);
    }
    int sign() { return make_.chance(2) ? 1 : -1; }

    Fix nearPoint() {
        const Fix centre = make_.point(Points::Centres);
        const int across = make_.between(-8, 8);
        const Fix by = grid_ == Grid::Borders ? Fix{across, sign() * (8 - std::abs(across))}
                                              : Fix{make_.between(0, 15) / unit() * unit(),
                                                    make_.between(0, 15) / unit() * unit()};
        return {centre.x + by.x, centre.y + by.y};
    }

    [[nodiscard]] bool isFar(Fix point) const {
        return std::max(std::abs(point.x / 16), std::abs(point.y / 16)) >
               limits::kSurfaceSide * 3 / 2;
    }

    /// From one point to the next, at the slope.
    Fix step() {
        // A step of whole pixels keeps a point on its diamond's border.
        const int by = grid_ == Grid::Borders && !make_.chance(3) ? 16 : unit();
        const int pixels = length_ == Length::Tiny ? 2 : (length_ == Length::Long ? 300 : 24);
        const int most = std::max(pixels * 16 / by, 4);
        const int major = make_.between(length_ == Length::Tiny ? 0 : 1,
                                        length_ == Length::Tiny ? most / 2 : most);
        Fix offset{major, make_.between(0, major)};
        if (slope_ == Slope::Tied || slope_ == Slope::NearlyTied) {
            const int times = std::max(major / 4, 1);
            offset = {2 * times * make_.between(1, 2), times};
            offset.x += slope_ == Slope::NearlyTied ? sign() : 0;
        } else if (slope_ != Slope::Any) {
            offset.y = slope_ == Slope::Diagonal ? major : 0;
        }
        if (slope_ == Slope::Upright || (slope_ != Slope::Level && make_.chance(2))) {
            std::swap(offset.x, offset.y);
        }
        return {offset.x * by * sign(), offset.y * by * sign()};
    }

    /// So many steps on that it is as far as the recipe says, or as can be.
    Fix farFrom(Fix point, Fix by) {
        lastNear_ = point;
        by = by == Fix{0, 0}
                 ? Fix{slope_ == Slope::Upright ? 0 : 16, slope_ == Slope::Upright ? 16 : 0}
                 : by;
        const auto room = [&](std::int64_t from, std::int64_t each) {
            return each == 0 ? kLastFix : (limit_ - (each < 0 ? -from : from)) / std::abs(each);
        };
        const int bits = distance_ == 1 ? make_.between(19, 21) : make_.between(22, 30);
        const std::int64_t wanted =
            distance_ == 3 ? kLastFix : (1 << bits) + make_.between(-99, (1 << bits) / 2);
        const std::int64_t times = std::min({wanted / std::max(std::abs(by.x), std::abs(by.y)),
                                             room(point.x, by.x), room(point.y, by.y)});
        const Fix far{static_cast<int>(point.x + times * by.x),
                      static_cast<int>(point.y + times * by.y)};
        // A little inward, so that the slope has no common factor and comes very near to ties.
        const auto nudged = [&](int value) {
            return value - (value < 0 ? -1 : 1) * make_.between(0, 3) * unit();
        };
        return slope_ == Slope::Any || slope_ == Slope::NearlyTied
                   ? Fix{nudged(far.x), nudged(far.y)}
                   : far;
    }

    /// From a far point, into the window or through it.
    Fix backFrom(Fix far) {
        Fix near = nearPoint();
        if (slope_ == Slope::Level || slope_ == Slope::Upright || slope_ == Slope::Square) {
            near = std::abs(far.x / 16) > std::abs(far.y / 16) ? Fix{near.x, far.y}
                                                               : Fix{far.x, near.y};
        } else if (slope_ != Slope::Any) {
            near = lastNear_;
        }
        const auto mirrored = [&](std::int64_t middle, std::int64_t end) {
            return static_cast<int>(std::clamp(2 * middle - end, -limit_, limit_));
        };
        return make_.chance(3) ? near : Fix{mirrored(near.x, far.x), mirrored(near.y, far.y)};
    }

    Fix after(Fix last) {
        if (isFar(last)) {
            return backFrom(last);
        }
        Fix by = step();
        if (distance_ != 0 && !make_.chance(4)) {
            return farFrom(last, by);
        }
        // It turns back at the edge of the window, or of the surface if it is long.
        const reference::Box box = length_ == Length::Long ? make_.surface() : make_.window();
        const auto inward = [](int from, int offset, int low, int high) {
            const bool leaves = from + offset < low * 16 || from + offset > (high - 1) * 16;
            return leaves && (offset > 0) == (from > (low + high) * 8) ? -offset : offset;
        };
        by = {inward(last.x, by.x, box.left, box.right), inward(last.y, by.y, box.top, box.bottom)};
        return {last.x + by.x, last.y + by.y};
    }

    TrialMaker& make_;
    Slope slope_;
    Grid grid_;
    Length length_;
    int distance_;
    std::int64_t limit_;
    Fix lastNear_{};
};

reference::Path areaOf(Contour outline, PathMaker& maker, TrialMaker& make) {
    switch (outline) {
    case Contour::Rectangle:
        return {maker.rectangle()};
    case Contour::Triangle:
        return {maker.polyline(2, true)};
    case Contour::Convex:
        return {maker.convex()};
    case Contour::Crossing:
        return {maker.polyline(make.between(3, 7), true)};
    case Contour::Several:
        return {maker.rectangle(), maker.polyline(3, make.chance(2)), maker.rectangle()};
    case Contour::Open:
        return {maker.polyline(make.between(1, 4))};
    default:
        return {maker.many(make.chance(2))};
    }
}

reference::Path strokeOf(Shape shape, PathMaker& maker, TrialMaker& make) {
    switch (shape) {
    case Shape::Segment:
        return {maker.polyline(1)};
    case Shape::Corner:
        return {maker.polyline(2)};
    case Shape::Polyline:
        return {maker.polyline(make.between(3, 5))};
    case Shape::Closed:
        return {make.chance(3) ? maker.rectangle() : maker.polyline(make.between(1, 4), true)};
    case Shape::Several:
        return {maker.polyline(make.between(1, 2), make.chance(2)), maker.polyline(1),
                maker.polyline(2, make.chance(2))};
    default:
        return {maker.many(make.chance(2))};
    }
}

} // namespace

reference::Path pathOf(const Recipe& recipe, Family family, TrialMaker& make) {
    const bool isFill = family == Family::Fills || family == Family::CurvedFills;
    const bool curved = family == Family::Curves || family == Family::CurvedFills ||
                        (family == Family::WideLines && recipe[Trait::Bend] != 0);
    // The reference measures curves and wide lines slowly, so they stay small and simple.
    Recipe tamed = curved ? recipe.with(Trait::Distance, 0).with(Trait::Length, 0) : recipe;
    if (curved || family == Family::WideLines) {
        tamed = tamed.with(Trait::Shape, recipe[Trait::Shape] % static_cast<int>(Shape::Many))
                    .with(Trait::Contour, recipe[Trait::Contour] % static_cast<int>(Contour::Many));
    }
    PathMaker maker(tamed, family, make);
    reference::Path path = isFill ? areaOf(static_cast<Contour>(tamed[Trait::Contour]), maker, make)
                                  : strokeOf(static_cast<Shape>(tamed[Trait::Shape]), maker, make);
    if (curved) {
        maker.bend(path);
    }
    return path;
}

} // namespace ddisim::kit
