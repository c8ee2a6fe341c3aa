#pragma once

#include "reference/vec.hpp"

namespace reference {

using Polygon = std::vector<Vec>;

struct HalfPlane {
    Vec outward; ///< of unit length
    double offset;

    /// The distance beyond the border; negative inside.
    double excess(Vec point) const { return dot(outward, point) - offset; }
};

/// The part of a stroke that a patch belongs to.
struct Owner {
    static constexpr int kJoin = -1;

    int figure = 0;
    double dash = 0; ///< where along the figure it starts
    int leg = 0;     ///< or kJoin

    bool isSameDash(const Owner& other) const {
        return figure == other.figure && dash == other.dash;
    }
};

/// A convex piece of a stroke, in device pixels: the hull of some points.
class Patch {
public:
    /// An uncertain patch is one that a renderer may draw or leave out.
    Patch(Polygon points, bool certain, Owner owner);

    bool isCertain() const { return certain_; }
    const Owner& owner() const { return owner_; }
    const Bounds& bounds() const { return bounds_; }
    const std::vector<HalfPlane>& sides() const { return sides_; }

    /// Whether the point is inside once every side has moved out by the growth, or in if negative.
    bool contains(Vec point, double growth) const;

    /// The values of x for which contains({x, y}, growth) holds; from > to if there are none.
    Interval rowAt(double y, double growth) const;

    bool isWithin(double distance, Vec point) const;

private:
    Polygon corners_;
    Bounds bounds_;
    std::vector<HalfPlane> sides_;
    bool certain_;
    Owner owner_;
};

} // namespace reference
