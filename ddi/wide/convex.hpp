#pragma once

#include "raster/vector.hpp"

#include <vector>

namespace ddisim {

/// A 28.4 point or offset with room to spare: a stroke can reach past the range of a FIX.
struct WideFix {
    std::int64_t x = 0;
    std::int64_t y = 0;

    static WideFix nearest(Vector v) {
        return {roundHalfUp(v.x * kFixOne), roundHalfUp(v.y * kFixOne)};
    }

    [[nodiscard]] Vector toVector() const {
        return {static_cast<double>(x) / kFixOne, static_cast<double>(y) / kFixOne};
    }
    [[nodiscard]] FixPoint narrowed() const { return {static_cast<FIX>(x), static_cast<FIX>(y)}; }

    friend WideFix operator+(WideFix a, WideFix b) { return {a.x + b.x, a.y + b.y}; }
    friend WideFix operator-(WideFix a, WideFix b) { return {a.x - b.x, a.y - b.y}; }
    friend WideFix operator-(WideFix a) { return {-a.x, -a.y}; }
    bool operator==(const WideFix&) const = default;
};

using Corners = std::vector<WideFix>;

/// The largest coordinate that an outline may have.
inline constexpr std::int64_t kOutlineRange = (std::int64_t{1} << 31) - 2;

/// 1 when b is clockwise from a on the screen, -1 when anticlockwise, 0 when they are parallel.
inline int turnOf(WideFix a, WideFix b) {
    __extension__ using Product = __int128;
    const Product turn = Product{a.x} * b.y - Product{a.y} * b.x;
    return (turn > 0 ? 1 : 0) - (turn < 0 ? 1 : 0);
}

/// Replaces the points with their convex hull, clockwise on the screen.
void makeConvex(Corners& points, Corners& scratch);

/// Cuts a polygon down to the range of a FIX.
void cutToRange(Corners& polygon, Corners& scratch);

} // namespace ddisim
