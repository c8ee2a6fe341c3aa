#include "reference/ruler.hpp"

#include <algorithm>

namespace reference {

Ruler::Ruler(const Curve& curve, const Matrix& toWorld)
    : curve_(curve), toWorld_(toWorld), marks_{{0, 0}} {
    double topSpeed = 0;
    for (const Vec velocity : curve.velocityControlsOf(kWholeCurve)) {
        topSpeed = std::max(topSpeed, norm(toWorld.apply(velocity)));
    }
    // Several parts from the outset, lest a symmetric curve fool the first error estimate.
    constexpr int kParts = 8;
    for (double i = 0; i < kParts; ++i) {
        addMarks({i / kParts, (i + 1) / kParts}, 1e-13 * topSpeed);
    }
}

// Simpson's rule. It samples the very ends, so it notices a cusp close to one.
double Ruler::estimateLength(Interval part) const {
    const auto speed = [this](double t) { return norm(toWorld_.apply(curve_.velocityAt(t))); };
    const double mean = (speed(part.from) + 4 * speed(part.middle()) + speed(part.to)) / 6;
    return mean * (part.to - part.from);
}

void Ruler::addMarks(Interval part, double tolerance) {
    const double first = estimateLength(part.firstHalf());
    const double second = estimateLength(part.secondHalf());
    if (std::abs(first + second - estimateLength(part)) > tolerance) {
        addMarks(part.firstHalf(), tolerance);
        addMarks(part.secondHalf(), tolerance);
    } else {
        marks_.push_back({part.middle(), length() + first});
        marks_.push_back({part.to, length() + second});
    }
}

double Ruler::distanceAt(double t) const {
    const Mark& mark = *std::prev(std::ranges::upper_bound(marks_, t, {}, &Mark::t));
    return mark.distance + estimateLength({mark.t, t});
}

double Ruler::parameterAt(double distance) const {
    if (distance <= 0) {
        return 0;
    }
    if (distance >= length()) {
        return 1;
    }
    Interval range = kWholeCurve;
    for (int bit = 0; bit < 52; ++bit) {
        range = distanceAt(range.middle()) < distance ? range.secondHalf() : range.firstHalf();
    }
    return range.middle();
}

} // namespace reference
