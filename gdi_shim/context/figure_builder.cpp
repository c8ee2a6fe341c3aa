#include "context/figure_builder.hpp"

#include "raster/cubic.hpp"
#include "support/checks.hpp"

#include <numbers>

namespace ddisim {

void refuseCoordinate(const WorldPoint& point) {
    finiteValue(point.x, "a coordinate");
    finiteValue(point.y, "a coordinate");
    throw CallError(
        fmt::format("the point ({}, {}) passes the limit on device coordinates, which must "
                    "stay below 2^27 (134,217,728) in size",
                    point.x, point.y));
}

std::span<const FixPoint> FigureBuilder::converted(std::span<const WorldPoint> points) {
    if (points.size() > limits::kPathPoints) {
        refusePathSize();
    }
    buffer_.resize(points.size());
    std::ranges::transform(points, buffer_.begin(),
                           [&](WorldPoint point) { return toDevice(transform_, point); });
    return buffer_;
}

void FigureBuilder::rectangle(const WorldRect& box, bool reversed) {
    const double first = reversed ? box.bottom : box.top;
    const double second = reversed ? box.top : box.bottom;
    polygon(std::array<WorldPoint, 4>{
        {{box.right, first}, {box.left, first}, {box.left, second}, {box.right, second}}});
}

void FigureBuilder::arc(const Oval& oval, double start, double sweep) {
    // One Bézier strays from a quarter circle by 2.8e-4 radii, and from less by the sixth power.
    constexpr double kQuarter = std::numbers::pi / 2;
    const Matrix m = Matrix::of(transform_);
    const double radius = Matrix{m.m11 * oval.xRadius, m.m12 * oval.xRadius, m.m21 * oval.yRadius,
                                 m.m22 * oval.yRadius}
                              .greatestScale();
    if (!(radius < 2.0 * limits::kCoordinate)) {
        refuseCoordinate({oval.centre.x + oval.xRadius, oval.centre.y + oval.yRadius});
    }
    const double perQuarter = std::max(std::pow(radius * 2.8e-4 / kCurveTolerance, 1.0 / 6), 1.0);
    const int count = std::max(
        static_cast<int>(std::ceil(std::abs(sweep) / kQuarter * std::ceil(perQuarter) - 1e-9)), 1);
    const double step = sweep / count;
    const double handle = 4.0 / 3 * std::tan(step / 4);
    const auto alongTangent = [&](double angle, double distance) {
        const WorldPoint point = oval.at(angle);
        return WorldPoint{point.x - distance * oval.xRadius * std::sin(angle),
                          point.y - distance * oval.yRadius * std::cos(angle)};
    };
    for (int piece = 0; piece < count; ++piece) {
        const double end = start + (piece + 1) * step;
        curvesTo(std::array{alongTangent(start + piece * step, handle), alongTangent(end, -handle),
                            oval.at(end)});
    }
}

} // namespace ddisim
