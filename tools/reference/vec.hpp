// Real-valued plane geometry, for the shapes that integers cannot describe.
#pragma once

#include "reference/geometry.hpp"

#include <algorithm>
#include <cmath>
#include <span>

namespace reference {

struct Vec {
    double x, y;
    auto operator<=>(const Vec&) const = default;
};

inline Vec operator+(Vec a, Vec b) {
    return {a.x + b.x, a.y + b.y};
}
inline Vec operator-(Vec a, Vec b) {
    return {a.x - b.x, a.y - b.y};
}
inline Vec operator-(Vec v) {
    return {-v.x, -v.y};
}
inline Vec operator*(double k, Vec v) {
    return {k * v.x, k * v.y};
}
inline double dot(Vec a, Vec b) {
    return a.x * b.x + a.y * b.y;
}
inline double cross(Vec a, Vec b) {
    return a.x * b.y - a.y * b.x;
}
inline double norm(Vec v) {
    return std::sqrt(dot(v, v));
}
inline Vec unit(Vec v) {
    return (1 / norm(v)) * v;
}
inline Vec between(Vec a, Vec b, double t) {
    return a + t * (b - a);
}

/// A quarter turn, in the sense that takes the x axis to the y axis.
inline Vec perpendicular(Vec v) {
    return {-v.y, v.x};
}

inline Vec rotated(Vec v, double angle) {
    return std::cos(angle) * v + std::sin(angle) * perpendicular(v);
}

/// The turn from a to b, between -pi and pi.
inline double angleBetween(Vec a, Vec b) {
    return std::atan2(cross(a, b), dot(a, b));
}

inline Vec inPixels(Fix point) {
    return {static_cast<double>(point.x) / kFixPerPixel,
            static_cast<double>(point.y) / kFixPerPixel};
}

inline Vec centreOf(Pixel pixel) {
    return {static_cast<double>(pixel.x), static_cast<double>(pixel.y)};
}

inline double distanceToSegment(Vec point, Vec a, Vec b) {
    const double t = a == b ? 0 : dot(point - a, b - a) / dot(b - a, b - a);
    return norm(point - between(a, b, std::clamp(t, 0.0, 1.0)));
}

struct Interval {
    double from, to;

    double middle() const { return (from + to) / 2; }
    Interval firstHalf() const { return {from, middle()}; }
    Interval secondHalf() const { return {middle(), to}; }
};

/// An upright rectangle that includes its border.
struct Bounds {
    Vec low, high;

    Bounds grownBy(double margin) const {
        return {low - Vec{margin, margin}, high + Vec{margin, margin}};
    }
    bool meets(const Bounds& other) const {
        return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y &&
               other.low.y <= high.y;
    }
    double diagonal() const { return norm(high - low); }
};

inline Bounds boundsOf(std::span<const Vec> points) {
    Bounds bounds{points.front(), points.front()};
    for (const Vec point : points) {
        bounds.low = {std::min(bounds.low.x, point.x), std::min(bounds.low.y, point.y)};
        bounds.high = {std::max(bounds.high.x, point.x), std::max(bounds.high.y, point.y)};
    }
    return bounds;
}

/// Maps (x, y) to (x * m11 + y * m21, x * m12 + y * m22).
struct Matrix {
    double m11 = 1, m12 = 0, m21 = 0, m22 = 1;

    Vec apply(Vec v) const { return {v.x * m11 + v.y * m21, v.x * m12 + v.y * m22}; }
    double determinant() const { return m11 * m22 - m12 * m21; }
    Matrix inverse() const {
        const double d = determinant();
        return {m22 / d, -m12 / d, -m21 / d, m11 / d};
    }
};

} // namespace reference
