#pragma once

#include "raster/geometry.hpp"

#include <cmath>

namespace ddisim {

/// An unrounded point or offset. On the device it is measured in pixels.
struct Vector {
    double x = 0;
    double y = 0;

    static Vector of(FixPoint point) {
        return {static_cast<double>(point.x) / kFixOne, static_cast<double>(point.y) / kFixOne};
    }
    friend Vector operator+(Vector a, Vector b) { return {a.x + b.x, a.y + b.y}; }
    friend Vector operator-(Vector a, Vector b) { return {a.x - b.x, a.y - b.y}; }
    friend Vector operator-(Vector a) { return {-a.x, -a.y}; }
    friend Vector operator*(Vector a, double scale) { return {a.x * scale, a.y * scale}; }
    bool operator==(const Vector&) const = default;
};

inline double dot(Vector a, Vector b) {
    return a.x * b.x + a.y * b.y;
}
inline double cross(Vector a, Vector b) {
    return a.x * b.y - a.y * b.x;
}
inline double length(Vector a) {
    return std::sqrt(dot(a, a));
}
inline Vector lerp(Vector a, Vector b, double t) {
    return a + (b - a) * t;
}

/// A quarter turn from the x axis towards the y axis.
inline Vector perpendicular(Vector a) {
    return {-a.y, a.x};
}

inline Vector normalized(Vector a) {
    const double size = length(a);
    return {a.x / size, a.y / size};
}

/// The linear part of a Transform.
struct Matrix {
    double m11 = 1;
    double m12 = 0;
    double m21 = 0;
    double m22 = 1;

    static Matrix of(const Transform& t) { return {t.m11, t.m12, t.m21, t.m22}; }

    Vector operator()(Vector v) const { return {v.x * m11 + v.y * m21, v.x * m12 + v.y * m22}; }
    [[nodiscard]] double determinant() const { return m11 * m22 - m12 * m21; }
    [[nodiscard]] Matrix inverse() const {
        const double d = determinant();
        return {m22 / d, -m12 / d, -m21 / d, m11 / d};
    }
    /// The most that it lengthens any vector: its larger singular value.
    [[nodiscard]] double greatestScale() const {
        return (length({m11 + m22, m12 - m21}) + length({m11 - m22, m12 + m21})) / 2;
    }
    bool operator==(const Matrix&) const = default;
};

/// A box on the device, in unrounded pixels, with all its edges.
struct Box {
    Vector low;
    Vector high;

    static Box around(Vector point) { return {point, point}; }
    static Box of(const Rect& r) {
        return {{static_cast<double>(r.left), static_cast<double>(r.top)},
                {static_cast<double>(r.right), static_cast<double>(r.bottom)}};
    }
    [[nodiscard]] Box with(Vector p) const {
        return {{std::min(low.x, p.x), std::min(low.y, p.y)},
                {std::max(high.x, p.x), std::max(high.y, p.y)}};
    }
    [[nodiscard]] Box inflated(double by) const {
        return {low - Vector{by, by}, high + Vector{by, by}};
    }
    [[nodiscard]] bool meets(const Box& b) const {
        return low.x <= b.high.x && b.low.x <= high.x && low.y <= b.high.y && b.low.y <= high.y;
    }
};

} // namespace ddisim
