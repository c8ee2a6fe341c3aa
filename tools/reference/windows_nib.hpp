#pragma once

#include "reference/windows_vector.hpp"

namespace reference::windows {

enum class Side { Left, Right };

/// Where the nib touches one side of a line.
struct Contact {
    int vertex;      ///< the index of the nib point that is farthest to that side
    Vector corner;   ///< that point, to the nearest half pixel
    Vector foot;     ///< the nib's stand-in for a perpendicular, on an edge next to that point
    bool footIsPast; ///< whether the foot comes after the vertex in the nib's order
};

/// The pen as a polygon about the origin, listed anticlockwise: a first half, and then the same
/// points negated. The first point of each half is a seam.
class PolygonNib {
public:
    PolygonNib(double width, const Matrix& toDevice);

    Contact contact(Vector direction, Side side) const;

    /// The index that is some places further round, or with a negative count further back.
    int after(int vertex, int count) const { return (vertex + count + 2 * half_) % (2 * half_); }
    bool isSeam(int vertex) const { return vertex % half_ == 0; }
    bool areNeighboursInOneHalf(int a, int b) const {
        return std::abs(a - b) == 1 && a / half_ == b / half_;
    }

    /// A nib point when the nib is at the centre. About a pixel, it is pulled in by 1/16.
    Vector place(int vertex, Vector centre) const;

private:
    Vector at(int vertex) const { return points_[static_cast<size_t>(vertex)]; }
    int leftVertex(Vector direction) const;

    Points points_;
    int half_;
};

} // namespace reference::windows
