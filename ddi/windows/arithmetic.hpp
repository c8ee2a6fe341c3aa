// Windows' ways of rounding. Device numbers here are in sixteenths of a pixel.
#pragma once

#include "wide/convex.hpp"
#include "wide/wide_pen.hpp"

namespace ddisim::windows {

__extension__ using Product = __int128;

inline Product cross(WideFix a, WideFix b) {
    return Product{a.x} * b.y - Product{a.y} * b.x;
}

/// Halves go away from zero.
inline std::int64_t rounded(double value) {
    return static_cast<std::int64_t>(value + std::copysign(0.5, value));
}

inline WideFix rounded(Vector v) {
    return {rounded(v.x), rounded(v.y)};
}

/// Still in sixteenths.
inline Vector exact(WideFix v) {
    return {static_cast<double>(v.x), static_cast<double>(v.y)};
}

inline WideFix widened(FixPoint point) {
    return {point.x, point.y};
}

/// The length of a device vector as Windows measures it: after rounding it to whole logical units,
/// which is downward where there is no scale or rotation.
inline float wholeLength(WideFix v, const WidePen& pen) {
    if (!pen.hasTrueLengths() && pen.worldToDevice == Matrix{}) {
        return static_cast<float>(length(exact({v.x >> kFixShift, v.y >> kFixShift})));
    }
    constexpr double kLongest = 1e30; // Any more would not fit a float.
    const Vector logical = pen.deviceToWorld(v.toVector());
    const Vector measured =
        pen.hasTrueLengths() ? logical : Vector{std::round(logical.x), std::round(logical.y)};
    return static_cast<float>(std::min(length(measured), kLongest));
}

} // namespace ddisim::windows
