#include "reference/patch.hpp"

#include <algorithm>
#include <limits>

namespace reference {
namespace {

constexpr double kInfinity = std::numeric_limits<double>::infinity();

/// Andrew's monotone chain. The inside is on the perpendicular() side of each edge.
Polygon convexHull(Polygon points) {
    std::ranges::sort(points);
    Polygon hull;
    hull.reserve(points.size() + 1);
    for (int chain = 0; chain < 2; ++chain) {
        const size_t base = hull.size();
        for (const Vec point : points) {
            while (hull.size() >= base + 2 &&
                   cross(hull.back() - hull[hull.size() - 2], point - hull.back()) <= 0) {
                hull.pop_back();
            }
            hull.push_back(point);
        }
        hull.pop_back(); // the other chain starts with it
        std::ranges::reverse(points);
    }
    return hull;
}

/// Rests against the furthest corner, so that an inexact direction cannot cut the polygon.
HalfPlane supportOf(const Polygon& polygon, Vec outward) {
    double offset = -kInfinity;
    for (const Vec corner : polygon) {
        offset = std::max(offset, dot(outward, corner));
    }
    return {outward, offset};
}

} // namespace

Patch::Patch(Polygon points, bool certain, Owner owner)
    : corners_(convexHull(std::move(points))), bounds_(boundsOf(corners_)), certain_(certain),
      owner_(owner) {
    sides_.reserve(corners_.size() + 4);
    Vec previous = corners_.back();
    for (const Vec corner : corners_) {
        if (corner != previous) {
            sides_.push_back(supportOf(corners_, unit(perpendicular(previous - corner))));
        }
        previous = corner;
    }
    // Without these, growing a sliver would push its tip out a long way.
    for (const Vec axis : {Vec{1, 0}, Vec{-1, 0}, Vec{0, 1}, Vec{0, -1}}) {
        sides_.push_back(supportOf(corners_, axis));
    }
}

bool Patch::contains(Vec point, double growth) const {
    return std::ranges::all_of(sides_,
                               [&](const HalfPlane& side) { return side.excess(point) <= growth; });
}

Interval Patch::rowAt(double y, double growth) const {
    Interval row{-kInfinity, kInfinity};
    for (const HalfPlane& side : sides_) {
        const double room = growth - side.excess({0, y});
        if (side.outward.x > 0) {
            row.to = std::min(row.to, room / side.outward.x);
        } else if (side.outward.x < 0) {
            row.from = std::max(row.from, room / side.outward.x);
        } else if (room < 0) {
            return {kInfinity, -kInfinity};
        }
    }
    return row;
}

bool Patch::isWithin(double distance, Vec point) const {
    if (contains(point, 0)) {
        return true;
    }
    Vec previous = corners_.back();
    for (const Vec corner : corners_) {
        if (distanceToSegment(point, previous, corner) <= distance) {
            return true;
        }
        previous = corner;
    }
    return false;
}

} // namespace reference
