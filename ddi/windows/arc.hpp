#pragma once

#include "windows/box.hpp"

namespace ddisim::windows {

/// An arc of the ellipse in a box, in degrees and in the direction in which the box is drawn.
struct Arc {
    /// Between two rays from the centre, each given in widths across and heights up.
    static Arc between(Vector from, Vector to);
    /// Our own AngleArc. `start` is from 0 to 360, and `sweep` is not negative.
    static Arc sweeping(double start, double sweep);

    /// Its start, and three points for each cubic.
    [[nodiscard]] Corners pointsIn(const DeviceBox& box) const;

    double start;
    double end;
    int firstQuadrant;
    int lastQuadrant;      ///< Counted on from the first, so it may be past 3.
    bool endsMeet = false; ///< Exactly, which rounding may hide once `end` has gained a turn.
};

/// Windows' AngleArc: its start, and three points for each cubic. `sweep` is not negative.
Corners angleArcIn(const DeviceBox& box, double start, double sweep);

} // namespace ddisim::windows
