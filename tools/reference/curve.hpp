#pragma once

#include "reference/vec.hpp"

namespace reference {

constexpr Interval kWholeCurve{0, 1};

/// An edge as a function of t from 0 to 1, in device pixels. A line is a cubic of constant speed.
class Curve {
public:
    explicit Curve(const Edge& edge);

    bool isPoint() const { return topSpeed_ == 0; }
    Vec pointAt(double t) const;
    Vec velocityAt(double t) const;

    /// The direction of travel, of any length but zero: at a cusp, the direction of leaving.
    Vec tangentAt(double t) const;

    /// The control points of a part of the curve. The part lies in their convex hull.
    std::array<Vec, 4> controlsOf(Interval part) const;

    /// The same for the velocity, which is a quadratic.
    std::array<Vec, 3> velocityControlsOf(Interval part) const;

    /// The curve without the stretches that are far from the bounds, in order.
    std::vector<Interval> partsNear(const Bounds& bounds) const;

private:
    void collectPartsNear(const Bounds& bounds, Interval part, std::vector<Interval>& parts) const;

    std::array<Vec, 4> points_;
    std::array<Vec, 3> velocities_;
    double topSpeed_;
};

} // namespace reference
