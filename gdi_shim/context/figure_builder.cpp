#include "context/figure_builder.hpp"

#include "support/checks.hpp"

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
                           [&](WorldPoint point) { return convert(point); });
    return buffer_;
}

void FigureBuilder::rectangle(const WorldRect& box, bool reversed) {
    const double first = reversed ? box.bottom : box.top;
    const double second = reversed ? box.top : box.bottom;
    polygon(std::array<WorldPoint, 4>{
        {{box.right, first}, {box.left, first}, {box.left, second}, {box.right, second}}});
}

} // namespace ddisim
