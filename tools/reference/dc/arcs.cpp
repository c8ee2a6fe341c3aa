#include "reference/dc/arcs.hpp"

#include <numbers>

namespace reference::windows {
namespace {

constexpr double kRadiansPerDegree = std::numbers::pi / 180;
constexpr int kMostTurns = 8;

/// A function from 0 to 1, as read by linear interpolation from a table of 32 steps.
double fromTable(double (*function)(double), double x) {
    const double step = std::floor(32 * x);
    return std::lerp(function(step / 32), function((step + 1) / 32), 32 * x - step);
}

/// Quadrants are counted on past 3, and back past 0.
int quadrantOf(double degrees) {
    return static_cast<int>(std::floor(degrees / 90));
}

Vec tableUnitPoint(double degrees) {
    const auto sine = [](double x) { return std::sin(90 * kRadiansPerDegree * x); };
    const double along = degrees / 90 - quadrantOf(degrees);
    Vec point{fromTable(sine, 1 - along), fromTable(sine, along)};
    for (int turn = 0; turn < (quadrantOf(degrees) & 3); ++turn) {
        point = perpendicular(point);
    }
    return point;
}

/// One end of an arc or of a part of it. On an axis, it may belong to either quadrant.
struct ArcEnd {
    double degrees;
    int quadrant;
    Vec unit;

    explicit ArcEnd(double angle) : ArcEnd(angle, quadrantOf(angle)) {}
    ArcEnd(double angle, int inQuadrant)
        : degrees(angle), quadrant(inQuadrant), unit(tableUnitPoint(angle)) {}

    ArcEnd turnLater() const {
        ArcEnd later = *this;
        later.degrees += 360;
        later.quadrant += 4;
        return later;
    }
};

ArcEnd endToward(Vec direction) {
    const auto arctangent = [](double x) { return std::atan(x) / kRadiansPerDegree; };
    const double u = std::abs(direction.x);
    const double v = std::abs(direction.y);
    const double fromAxis =
        u < v ? 90 - fromTable(arctangent, u / v) : fromTable(arctangent, u == 0 ? 0 : v / u);
    if (direction.y >= 0) {
        return direction.x >= 0 ? ArcEnd(fromAxis, 0) : ArcEnd(180 - fromAxis, 1);
    }
    return direction.x < 0 ? ArcEnd(180 + fromAxis, 2) : ArcEnd(360 - fromAxis, 3);
}

/// The table is too coarse for two ends that are close together.
void refineIfClose(ArcEnd& a, ArcEnd& b, double degreesApart) {
    if (0 < degreesApart && degreesApart < 3) {
        a.unit = rotated({1, 0}, a.degrees * kRadiansPerDegree);
        b.unit = rotated({1, 0}, b.degrees * kRadiansPerDegree);
    }
}

Vector placedIn(const Frame& frame, Vec unit) {
    return frame.centre() +
           rounded(unit.x * realOf(frame.halfAcross()) + unit.y * realOf(frame.halfUp()));
}

/// One cubic, of up to a quarter turn.
Cubic partOf(const Frame& frame, const ArcEnd& from, const ArcEnd& to) {
    const Vec s = from.unit;
    const Vec e = to.unit;
    const auto cubic = [&](Vec first, Vec second) {
        return Cubic{placedIn(frame, s), placedIn(frame, first), placedIn(frame, second),
                     placedIn(frame, e)};
    };
    if (std::abs(cross(s, e)) <= 0x1p-16) {
        return cubic(s, e);
    }
    const Vec tangentsMeet = (1 / cross(s, e)) * perpendicular(s - e);
    const double c = tableUnitPoint((to.degrees - from.degrees) / 2).x;
    const double k = 4 * c / (3 * (1 + c));
    return cubic(between(s, tangentsMeet, k), between(e, tangentsMeet, k));
}

/// The first and last parts are there even when they have no length.
void appendByQuadrants(Figure& arc, const Frame& frame, const ArcEnd& from, const ArcEnd& to) {
    append(arc, partOf(frame, from, ArcEnd(90.0 * (from.quadrant + 1))));
    for (int quadrant = from.quadrant + 1; quadrant < to.quadrant; ++quadrant) {
        append(arc, frame.quadrants()[static_cast<size_t>(quadrant & 3)]);
    }
    append(arc, partOf(frame, ArcEnd(90.0 * to.quadrant), to));
}

void appendStretch(Figure& arc, const Frame& frame, const ArcEnd& from, const ArcEnd& to) {
    if (to.degrees - from.degrees < 90) {
        append(arc, partOf(frame, from, to));
    } else {
        appendByQuadrants(arc, frame, from, to);
    }
}

} // namespace

Figure arcBetween(const Frame& frame, Vec from, Vec to) {
    ArcEnd start = endToward(from);
    ArcEnd end = endToward(to);
    refineIfClose(start, end, std::abs(end.degrees - start.degrees));
    Figure arc{fixOf(placedIn(frame, start.unit)), {}};
    if (start.quadrant == end.quadrant && start.degrees < end.degrees) {
        append(arc, partOf(frame, start, end));
    } else {
        appendByQuadrants(arc, frame, start, start.quadrant < end.quadrant ? end : end.turnLater());
    }
    return arc;
}

Figure arcSweeping(const Frame& frame, double start, double sweep) {
    ArcEnd s(start);
    ArcEnd e(start + std::fmod(sweep, 360));
    refineIfClose(s, e, sweep);
    Figure arc{fixOf(placedIn(frame, s.unit)), {}};
    appendStretch(arc, frame, s, e);
    for (int turn = 1; turn <= kMostTurns && 360 * turn <= sweep; ++turn) {
        appendStretch(arc, frame, e, s.turnLater());
        appendStretch(arc, frame, s, e);
    }
    return arc;
}

} // namespace reference::windows
