#pragma once

#include "raster/vector.hpp"

#include <array>
#include <span>
#include <utility>

namespace ddisim {

/// How far a chord may stray from a curve or a round part, in pixels. A wide curve takes this
/// twice, and two roundings to 28.4 of at most sqrt(2) / 32 each: 0.12 in all, inside the rule's
/// 1/8.
inline constexpr double kCurveTolerance = 1.0 / 64;

/// A cubic Bézier on the device.
struct Cubic {
    std::array<Vector, 4> p;

    /// Measured from its start, so that moving a curve never changes how it is divided.
    static Cubic relativeToStart(std::span<const FixPoint, 4> points) {
        const Vector start = Vector::of(points[0]);
        return {{Vector{}, Vector::of(points[1]) - start, Vector::of(points[2]) - start,
                 Vector::of(points[3]) - start}};
    }

    [[nodiscard]] std::pair<Cubic, Cubic> halves() const {
        const Vector a = (p[0] + p[1]) * 0.5;
        const Vector b = (p[1] + p[2]) * 0.5;
        const Vector c = (p[2] + p[3]) * 0.5;
        const Vector left = (a + b) * 0.5;
        const Vector right = (b + c) * 0.5;
        const Vector middle = (left + right) * 0.5;
        return {{{p[0], a, left, middle}}, {{middle, right, c, p[3]}}};
    }

    [[nodiscard]] Box bounds() const { return Box::around(p[0]).with(p[1]).with(p[2]).with(p[3]); }

    /// The two inner points together weigh at most 3/4 anywhere on the curve, so it stays within
    /// 3/4 of their greater distance from the chord.
    [[nodiscard]] bool isFlat() const {
        return 0.75 * std::max(distanceToChord(p[1]), distanceToChord(p[2])) <= kCurveTolerance;
    }

private:
    [[nodiscard]] double distanceToChord(Vector point) const {
        const Vector chord = p[3] - p[0];
        const double squared = dot(chord, chord);
        const double along = squared > 0 ? dot(point - p[0], chord) / squared : 0;
        return length(point - lerp(p[0], p[3], std::clamp(along, 0.0, 1.0)));
    }
};

} // namespace ddisim
