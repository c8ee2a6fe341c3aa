#pragma once

#include "reference/curve.hpp"

namespace reference {

/// Converts between a curve's parameter and its arc length in world space.
class Ruler {
public:
    Ruler(const Curve& curve, const Matrix& toWorld);

    double length() const { return marks_.back().distance; }
    double distanceAt(double t) const;

    /// Exactly 0 or 1 for a distance at or beyond an end.
    double parameterAt(double distance) const;

private:
    struct Mark {
        double t, distance;
    };

    double estimateLength(Interval part) const;
    void addMarks(Interval part, double tolerance);

    Curve curve_;
    Matrix toWorld_;
    std::vector<Mark> marks_; // so close together that estimateLength is right between them
};

} // namespace reference
