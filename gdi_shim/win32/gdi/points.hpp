// Between Win32's points and rectangles and the API's.
#pragma once

#include "context/state/placement.hpp"
#include "win32/kernel/errors.hpp"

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

inline POINT logicalOf(const Transform& t, int x, int y) {
    return wholeOf(backward(t, {1.0 * x, 1.0 * y}));
}

} // namespace ddisim::win32
