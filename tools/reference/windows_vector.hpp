// Whole-number device vectors, and the ways in which Windows rounds them.
#pragma once

#include "reference/vec.hpp"

#include <stdexcept>
#include <utility>

namespace reference::windows {

/// A device point or vector in 1/16 pixel, wide enough for any sum or difference of Fix points.
struct Vector {
    int64_t x, y;
    bool operator==(const Vector&) const = default;
};

using Points = std::vector<Vector>;

inline Vector operator+(Vector a, Vector b) {
    return {a.x + b.x, a.y + b.y};
}
inline Vector operator-(Vector a, Vector b) {
    return {a.x - b.x, a.y - b.y};
}
inline Vector operator-(Vector v) {
    return {-v.x, -v.y};
}
inline Vector operator*(int64_t k, Vector v) {
    return {k * v.x, k * v.y};
}
inline Vector operator>>(Vector v, int bits) {
    return {v.x >> bits, v.y >> bits};
}

/// Negative when b is a turn to the left from a, as seen on the screen.
inline Int128 cross(Vector a, Vector b) {
    return Int128{a.x} * b.y - Int128{a.y} * b.x;
}

inline Vector vectorOf(Fix point) {
    return {point.x, point.y};
}
inline Fix fixOf(Vector v) {
    if (!std::in_range<int32_t>(v.x) || !std::in_range<int32_t>(v.y)) {
        throw std::out_of_range("a point does not fit in 28.4");
    }
    return {static_cast<int32_t>(v.x), static_cast<int32_t>(v.y)};
}
inline Vec realOf(Vector v) {
    return {static_cast<double>(v.x), static_cast<double>(v.y)};
}

/// Halves go away from zero.
inline Vector rounded(Vec v) {
    return {std::llround(v.x), std::llround(v.y)};
}

inline Int128 magnitude(Int128 n) {
    return n < 0 ? -n : n;
}

/// Exactly n / d, with halves away from zero. It stops at 2^62, which only a mitre's tip can reach.
inline int64_t roundedRatio(Int128 n, Int128 d) {
    const Int128 exact = (2 * magnitude(n) + magnitude(d)) / (2 * magnitude(d));
    const auto size = static_cast<int64_t>(std::min(exact, Int128{1} << 62));
    return (n < 0) == (d < 0) ? size : -size;
}

/// Windows measures a device vector only after making it a whole number of logical units.
inline double wholeLogicalLength(Vector v, const Matrix& toDevice) {
    if (toDevice.m11 == 1 && toDevice.m12 == 0 && toDevice.m21 == 0 && toDevice.m22 == 1) {
        return norm(realOf(v >> 4));
    }
    const Vec logical = (1.0 / kFixPerPixel) * toDevice.inverse().apply(realOf(v));
    return norm({std::round(logical.x), std::round(logical.y)});
}

} // namespace reference::windows
