#pragma once

#include "windows/cubic.hpp"

namespace ddisim::windows {

inline WideFix half(WideFix v) {
    return {(v.x + 1) >> 1, (v.y + 1) >> 1};
}

/// A shape's box on the device: a parallelogram, in the order in which it is drawn.
struct DeviceBox {
    /// From what are the top right, top left and bottom left corners, if the shape runs
    /// anticlockwise.
    static DeviceBox through(WideFix first, WideFix second, WideFix third) {
        return {{first, second, third, third + first - second},
                half(first - second),
                half(second - third)};
    }

    /// The cubic that rounds off a corner with these half axes. It runs from one side to the next.
    [[nodiscard]] Controls roundedCorner(std::size_t index, WideFix a, WideFix b) const {
        const WideFix corner = corners.at(index);
        const std::array sides{-b, -a, a, -b, b, a, -a, b};
        const std::array handles{-handleOf(b), -handleOf(a), handleOf(a),  -handleOf(b),
                                 handleOf(b),  handleOf(a),  -handleOf(a), handleOf(b)};
        return {corner + sides.at(2 * index), corner + handles.at(2 * index),
                corner + handles.at(2 * index + 1), corner + sides.at(2 * index + 1)};
    }

    /// A quarter of the ellipse.
    [[nodiscard]] Controls quadrant(std::size_t index) const {
        return roundedCorner(index, across, up);
    }
    [[nodiscard]] WideFix centre() const { return corners[2] + across + up; }

    std::array<WideFix, 4> corners;
    WideFix across; ///< The half axes.
    WideFix up;

private:
    /// How far a control point is from the corner: 1 - 4(sqrt(2) - 1) / 3 of the half axis, rounded
    /// down.
    static WideFix handleOf(WideFix axis) {
        const Vector handle = exact(axis) * 0.44771525016920666;
        return {static_cast<std::int64_t>(std::floor(handle.x)),
                static_cast<std::int64_t>(std::floor(handle.y))};
    }
};

} // namespace ddisim::windows
