#pragma once

#include "reference/vec.hpp"

namespace reference {

/// Where the pen is, in device pixels, and which way it is going, as a unit vector in pen space.
struct Pose {
    Vec at;
    Vec heading;

    Vec normal() const { return perpendicular(heading); }
    Pose reversed() const { return {at, -heading}; }
};

/// The pen's ellipse on the device. In pen space it is the unit circle, and angles are measured
/// there. Unless the pen is thin, pen space is world space scaled and turned.
class Nib {
public:
    Nib(double width, const Matrix& worldToDevice);

    /// The longer semi-axis, in pixels.
    double radius() const { return radius_; }

    Pose pose(Vec at, Vec deviceTangent) const { return {at, unit(toPen(deviceTangent))}; }
    Vec toPen(Vec device) const { return toPen_.apply(device); }

    /// The device point that lies at a pen-space offset from a device point.
    Vec place(Vec at, Vec offset) const { return at + toDevice_.apply(offset); }

private:
    double radius_;
    Matrix toDevice_;
    Matrix toPen_;
};

} // namespace reference
