// A shape's box on the device, and the figures that need nothing more.
#pragma once

#include "reference/dc/mapping.hpp"
#include "reference/windows_flatten.hpp"

namespace reference::windows {

/// A parallelogram, by three corners in the order in which a shape passes them. Unless it is
/// mirrored or clockwise, they are the top right, the top left and the bottom left.
struct Frame {
    Vector c0, c1, c2;
    bool clockwise; ///< whether top and bottom were swapped, so that a shape runs the other way

    /// The box's corners through the mapping. With whole pixels they are ordered on the device.
    static Frame of(Rect box, const Mapping& mapping, bool clockwise);

    Vector c3() const { return c2 + c0 - c1; }
    Vector halfAcross() const;
    Vector halfUp() const;
    Vector centre() const { return c2 + halfAcross() + halfUp(); }

    /// For an upright frame: its left and top are moved by one vector, and its right and bottom by
    /// the other.
    Frame moved(Vector leftTop, Vector rightBottom) const;
    /// Smaller by these vectors, which point from left to right and from top to bottom.
    Frame inset(Vector across, Vector down) const;

    /// The cubics that round the four corners, with these half axes.
    std::array<Cubic, 4> corners(Vector a, Vector b) const;
    std::array<Cubic, 4> quadrants() const { return corners(halfAcross(), halfUp()); }
};

/// The cubic goes on from wherever the figure ends, so its first point is not used.
void append(Figure& figure, const Cubic& cubic);

Figure rectangleIn(const Frame& frame);
Figure ellipseIn(const Frame& frame);
/// The corners take the same share of the frame as their size does of the logical box.
Figure roundRectIn(const Frame& frame, Rect box, Point cornerSize);

} // namespace reference::windows
