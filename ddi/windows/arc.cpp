// Windows reads angles, sines and cosines from tables of 32 steps, so an arc's ends lie a little
// inside the ellipse.
#include "windows/arc.hpp"

#include <algorithm>
#include <numbers>

namespace ddisim::windows {
namespace {

constexpr double kRadiansPerDegree = std::numbers::pi / 180;
constexpr double kTableSteps = 32;

/// What a table of `function` at the whole numbers gives by linear interpolation.
template <class Function>
double interpolated(double index, Function&& function) {
    const double below = std::floor(index);
    return std::lerp(function(below), function(below + 1), index - below);
}

double tableSine(double degrees) {
    const double folded = std::abs(std::remainder(degrees, 180)); // From 0 to 90.
    const double sine = interpolated(folded / 90 * kTableSteps, [](double step) {
        return std::sin(step / kTableSteps * 90 * kRadiansPerDegree);
    });
    return std::remainder(degrees, 360) < 0 ? -sine : sine;
}

Vector tablePoint(double degrees) {
    return {tableSine(degrees + 90), tableSine(degrees)};
}

Vector truePoint(double degrees) {
    return {std::cos(degrees * kRadiansPerDegree), std::sin(degrees * kRadiansPerDegree)};
}

int quadrantOf(Vector ray) {
    return ray.y < 0 ? (ray.x < 0 ? 2 : 3) : (ray.x < 0 ? 1 : 0);
}

double angleOf(Vector ray) {
    const auto [smaller, larger] = std::minmax({std::abs(ray.x), std::abs(ray.y)});
    double angle = interpolated(larger == 0 ? 0 : smaller / larger * kTableSteps, [](double step) {
        return std::atan(step / kTableSteps) / kRadiansPerDegree;
    });
    angle = std::abs(ray.y) > std::abs(ray.x) ? 90 - angle : angle;
    angle = ray.x < 0 ? 180 - angle : angle;
    return ray.y < 0 ? 360 - angle : angle;
}

WideFix placed(Vector unit, const DeviceBox& box) {
    return box.centre() + rounded(exact(box.across) * unit.x + exact(box.up) * unit.y);
}

/// One cubic, of at most a quadrant. Its controls lie on the way to where the two tangents meet.
void addPart(Vector from, Vector to, double sweep, const DeviceBox& box, Corners& points) {
    constexpr double kParallel = 0x1p-16;
    Vector first = from;
    Vector second = to;
    if (const double turn = cross(from, to); std::abs(turn) > kParallel) {
        const Vector meeting{(to.y - from.y) / turn, (from.x - to.x) / turn};
        const double cosine = tablePoint(sweep / 2).x;
        const double share = 4 * cosine / (3 * (1 + cosine));
        first = lerp(from, meeting, share);
        second = lerp(to, meeting, share);
    }
    points.insert(points.end(), {placed(first, box), placed(second, box), placed(to, box)});
}

/// For ends this close, the table is too coarse to tell the way from one to the other.
auto unitPointFor(double degreesApart) {
    constexpr double kCloseEnds = 3;
    return degreesApart > 0 && degreesApart < kCloseEnds ? truePoint : tablePoint;
}

/// All but its start.
void addArc(const Arc& arc, Vector (*unitPoint)(double), const DeviceBox& box, Corners& points) {
    const auto [start, end, first, last, endsMeet] = arc;
    if (first == last) {
        addPart(unitPoint(start), unitPoint(end), end - start, box, points);
        return;
    }
    const double firstAxis = 90.0 * (first + 1);
    const double lastAxis = 90.0 * last;
    addPart(unitPoint(start), tablePoint(firstAxis), firstAxis - start, box, points);
    for (int quadrant = first + 1; quadrant < last; ++quadrant) {
        const Controls whole = box.quadrant(static_cast<std::size_t>(quadrant & 3));
        points.insert(points.end(), whole.begin() + 1, whole.end());
    }
    addPart(tablePoint(lastAxis), unitPoint(end), end - lastAxis, box, points);
}

/// Under a quarter turn it is one part, even across the edge of a quadrant.
Arc stretchOf(double start, double end) {
    const auto quadrant = [](double angle) { return static_cast<int>(std::floor(angle / 90)); };
    return {start, end, quadrant(start), quadrant(end - start < 90 ? start : end)};
}

} // namespace

Arc Arc::between(Vector from, Vector to) {
    Arc arc{angleOf(from), angleOf(to), quadrantOf(from), quadrantOf(to),
            angleOf(from) == angleOf(to)};
    if (arc.lastQuadrant < arc.firstQuadrant ||
        (arc.lastQuadrant == arc.firstQuadrant && arc.end <= arc.start)) {
        arc.lastQuadrant += 4;
        arc.end += 360;
    }
    return arc;
}

Arc Arc::sweeping(double start, double sweep) {
    const auto first = static_cast<int>(start / 90);
    return {start, start + sweep, first,
            std::max(static_cast<int>(std::ceil((start + sweep) / 90)) - 1, first)};
}

Corners Arc::pointsIn(const DeviceBox& box) const {
    const auto unitPoint =
        unitPointFor(endsMeet ? 0 : std::abs(start - (lastQuadrant > 3 ? end - 360 : end)));
    Corners points{placed(unitPoint(start), box)};
    addArc(*this, unitPoint, box, points);
    return points;
}

// What is left after the whole turns comes first. Each turn goes on round to the start, and then
// over that rest again.
Corners angleArcIn(const DeviceBox& box, double start, double sweep) {
    constexpr double kMostTurns = 8;
    start = std::fmod(start, 360);
    const double end = start + std::fmod(sweep, 360);
    const auto unitPoint = unitPointFor(sweep);
    Corners points{placed(unitPoint(start), box)};
    addArc(stretchOf(start, end), unitPoint, box, points);
    for (auto turns = static_cast<int>(std::min(sweep / 360, kMostTurns)); turns > 0; --turns) {
        addArc(stretchOf(end, start + 360), unitPoint, box, points);
        addArc(stretchOf(start, end), unitPoint, box, points);
    }
    return points;
}

} // namespace ddisim::windows
