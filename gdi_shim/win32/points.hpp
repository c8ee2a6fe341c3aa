// Between Win32's points and rectangles and the API's.
#pragma once

#include "players/mapping.hpp"
#include "win32/errors.hpp"

#include <ddisim/pixel_region.hpp>

#include <algorithm>
#include <climits>
#include <cmath>
#include <tuple>

namespace ddisim::win32 {

inline WorldPoint worldOf(int x, int y) {
    return {static_cast<double>(x), static_cast<double>(y)};
}

inline WorldRect worldOf(int left, int top, int right, int bottom) {
    return {static_cast<double>(left), static_cast<double>(top), static_cast<double>(right),
            static_cast<double>(bottom)};
}

inline WorldRect worldOf(const RECT& rect) {
    return worldOf(rect.left, rect.top, rect.right, rect.bottom);
}

inline std::vector<WorldPoint> worldOf(std::span<const POINT> points) {
    std::vector<WorldPoint> world(points.size());
    std::ranges::transform(points, world.begin(), [](POINT p) { return worldOf(p.x, p.y); });
    return world;
}

/// The figures of PolyPolygon and its like.
template <class Count>
std::vector<std::vector<WorldPoint>> figuresOf(const POINT* points, std::span<const Count> counts) {
    require(!counts.empty(), "there are no figures");
    std::vector<std::vector<WorldPoint>> figures;
    for (const Count count : counts) {
        figures.push_back(worldOf(arrayAt(points, count)));
        points += count;
    }
    return figures;
}

/// The nearest, halves upward.
inline LONG wholeOf(double value) {
    return static_cast<LONG>(std::clamp<double>(std::floor(value + 0.5), INT_MIN, INT_MAX));
}

inline POINT wholeOf(WorldPoint point) {
    return {wholeOf(point.x), wholeOf(point.y)};
}

inline PixelRect ordered(int left, int top, int right, int bottom) {
    return {std::min(left, right), std::min(top, bottom), std::max(left, right),
            std::max(top, bottom)};
}

inline std::tuple<int, int, int, int> sidesOf(const RECT& rect) {
    return {rect.left, rect.top, rect.right, rect.bottom};
}

inline RECT rectOf(const PixelRect& rect) {
    return {rect.left, rect.top, rect.right, rect.bottom};
}

inline Transform transformOf(const XFORM& t) {
    return {t.eM11, t.eM12, t.eM21, t.eM22, t.eDx, t.eDy};
}

/// Whether it takes a rectangle's sides to rows and columns, unturned.
inline bool keepsAxes(const Transform& t) {
    return t.m12 == 0 && t.m21 == 0;
}

/// Under a transform that keeps the axes. Each corner goes to the nearest pixel within the limit.
inline PixelRect pixelsOf(const Transform& t, const WorldRect& rect) {
    const auto near = [](double side) {
        return std::clamp(wholeOf(side), 1 - limits::kCoordinate, limits::kCoordinate - 1);
    };
    const WorldPoint a = forward(t, {rect.left, rect.top});
    const WorldPoint b = forward(t, {rect.right, rect.bottom});
    return ordered(near(a.x), near(a.y), near(b.x), near(b.y));
}

} // namespace ddisim::win32
