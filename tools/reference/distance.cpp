#include "reference/cosmetic.hpp"
#include "reference/curve.hpp"

#include <limits>

namespace reference {
namespace {

constexpr double kPrecision = 1e-4; // pixels

/// The distance to a part of the curve, or the best so far if the part is no nearer than that.
double nearest(const Curve& curve, Interval part, Vec point, double best) {
    const auto [start, first, second, end] = curve.controlsOf(part);
    const double toChord = distanceToSegment(point, start, end);
    // The part strays no further from its chord than its control points do.
    const double stray =
        std::max(distanceToSegment(first, start, end), distanceToSegment(second, start, end));
    if (toChord - stray >= best) {
        return best;
    }
    if (stray < kPrecision) {
        return std::min(best, toChord);
    }
    best = std::min(best, toChord + stray);
    best = nearest(curve, part.firstHalf(), point, best);
    return nearest(curve, part.secondHalf(), point, best);
}

} // namespace

double distanceToPath(const Path& path, Pixel pixel) {
    double best = std::numeric_limits<double>::infinity();
    for (const Figure& figure : path) {
        for (const Edge& edge : edgesOf(figure)) {
            best = nearest(Curve(edge), kWholeCurve, centreOf(pixel), best);
        }
    }
    return best;
}

} // namespace reference
