#include "reference/curve.hpp"

namespace reference {

Curve::Curve(const Edge& edge) {
    const Vec start = inPixels(edge.start);
    const Vec end = inPixels(edge.end);
    if (edge.controls) {
        const Vec first = inPixels(edge.controls->front());
        const Vec second = inPixels(edge.controls->back());
        points_ = {start, first, second, end};
        velocities_ = {3 * (first - start), 3 * (second - first), 3 * (end - second)};
    } else {
        points_ = {start, between(start, end, 1.0 / 3), between(start, end, 2.0 / 3), end};
        velocities_.fill(end - start);
    }
    topSpeed_ = std::max({norm(velocities_[0]), norm(velocities_[1]), norm(velocities_[2])});
}

Vec Curve::pointAt(double t) const {
    const double s = 1 - t;
    return s * s * s * points_[0] + 3 * s * s * t * points_[1] + 3 * s * t * t * points_[2] +
           t * t * t * points_[3];
}

Vec Curve::velocityAt(double t) const {
    const double s = 1 - t;
    return s * s * velocities_[0] + 2 * s * t * velocities_[1] + t * t * velocities_[2];
}

Vec Curve::tangentAt(double t) const {
    // Below this speed the velocity's direction is rounding noise.
    const double standstill = 1e-12 * topSpeed_;
    const Vec velocity = velocityAt(t);
    if (norm(velocity) > standstill) {
        return velocity;
    }
    constexpr double kMoment = 4e-6;
    if (kMoment < t && t < 1 - kMoment) {
        return velocityAt(t + kMoment);
    }
    // A control point lies on this end, so the next distinct one gives the direction.
    return velocities_[1] != Vec{0, 0} ? velocities_[1] : velocities_[0] + velocities_[2];
}

std::array<Vec, 4> Curve::controlsOf(Interval part) const {
    const double third = (part.to - part.from) / 3;
    const Vec start = pointAt(part.from);
    const Vec end = pointAt(part.to);
    return {start, start + third * velocityAt(part.from), end - third * velocityAt(part.to), end};
}

std::array<Vec, 3> Curve::velocityControlsOf(Interval part) const {
    const Vec start = velocityAt(part.from);
    const Vec end = velocityAt(part.to);
    return {start, 2 * velocityAt(part.middle()) - 0.5 * (start + end), end};
}

std::vector<Interval> Curve::partsNear(const Bounds& bounds) const {
    std::vector<Interval> parts;
    collectPartsNear(bounds, kWholeCurve, parts);
    return parts;
}

void Curve::collectPartsNear(const Bounds& bounds, Interval part,
                             std::vector<Interval>& parts) const {
    const Bounds hull = boundsOf(controlsOf(part));
    if (!hull.meets(bounds)) {
        return;
    }
    if (hull.diagonal() > bounds.diagonal() / 2) {
        collectPartsNear(bounds, part.firstHalf(), parts);
        collectPartsNear(bounds, part.secondHalf(), parts);
    } else if (!parts.empty() && parts.back().to == part.from) {
        parts.back().to = part.to;
    } else {
        parts.push_back(part);
    }
}

} // namespace reference
