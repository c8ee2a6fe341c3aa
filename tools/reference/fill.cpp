#include "reference/fill.hpp"

#include "reference/curve.hpp"

namespace reference {
namespace {

constexpr double kFillPrecision = 1e-4; // pixels

/// +1 or -1 if the line from a to b crosses the ray that runs left from the origin, else 0.
/// A line owns its top end but not its bottom one, and a crossing at the origin itself counts:
/// that is what puts top and left edges inside.
template <typename Number>
int crossing(Number ax, Number ay, Number bx, Number by) {
    if (ay > by) {
        return -crossing(bx, by, ax, ay);
    }
    return ay <= 0 && 0 < by && ax * by <= bx * ay ? 1 : 0;
}

int lineCrossing(Fix a, Fix b, Pixel pixel) {
    const Int128 x = Int128{pixel.x} * kFixPerPixel;
    const Int128 y = Int128{pixel.y} * kFixPerPixel;
    return crossing(a.x - x, a.y - y, b.x - x, b.y - y);
}

int curveCrossings(const Curve& curve, Interval part, Vec centre) {
    const auto controls = curve.controlsOf(part);
    const Bounds hull = boundsOf(controls);
    if (hull.meets({centre, centre}) && hull.diagonal() > kFillPrecision) {
        return curveCrossings(curve, part.firstHalf(), centre) +
               curveCrossings(curve, part.secondHalf(), centre);
    }
    // A part that keeps clear of the centre winds round it just as its chord does.
    const Vec a = controls.front() - centre;
    const Vec b = controls.back() - centre;
    return crossing(a.x, a.y, b.x, b.y);
}

} // namespace

bool isFilled(const Path& path, FillMode mode, Pixel pixel) {
    int winding = 0;
    for (const Figure& figure : path) {
        Fix end = figure.start;
        for (const Edge& edge : edgesOf(figure)) {
            winding += edge.controls ? curveCrossings(Curve(edge), kWholeCurve, centreOf(pixel))
                                     : lineCrossing(edge.start, edge.end, pixel);
            end = edge.end;
        }
        winding += lineCrossing(end, figure.start, pixel);
    }
    // Each crossing is +1 or -1, so their sum is odd exactly when their count is.
    return mode == FillMode::Winding ? winding != 0 : winding % 2 != 0;
}

} // namespace reference
