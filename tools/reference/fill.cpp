#include "reference/fill.hpp"

#include "reference/curve.hpp"

#include <algorithm>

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

/// Each crossing is +1 or -1, so their sum is odd exactly when their count is.
bool isInside(int winding, FillMode mode) {
    return mode == FillMode::Winding ? winding != 0 : winding % 2 != 0;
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
    return isInside(winding, mode);
}

std::vector<Pixel> filledPixels(const Path& lines, FillMode mode, Box box) {
    std::vector<Edge> edges;
    for (const Figure& figure : lines) {
        std::ranges::copy(edgesOf({figure.start, figure.segments, true}),
                          std::back_inserter(edges));
    }
    std::vector<Pixel> pixels;
    for (int y = box.top; y < box.bottom; ++y) {
        std::vector<Edge> inRow;
        std::ranges::copy_if(edges, std::back_inserter(inRow), [y](const Edge& edge) {
            return (edge.start.y <= y * kFixPerPixel) != (edge.end.y <= y * kFixPerPixel);
        });
        for (int x = box.left; x < box.right && !inRow.empty(); ++x) {
            int winding = 0;
            for (const Edge& edge : inRow) {
                winding += lineCrossing(edge.start, edge.end, {x, y});
            }
            if (isInside(winding, mode)) {
                pixels.push_back({x, y});
            }
        }
    }
    return pixels;
}

} // namespace reference
