#include "context/figures/figure_builder.hpp"

#include <algorithm>

namespace ddisim {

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

void addPixelRect(Path& path, const Rect& rect) {
    if (!rect.empty()) {
        path.addPolygon(std::array{toFix({rect.right, rect.top}), toFix({rect.left, rect.top}),
                                   toFix({rect.left, rect.bottom}),
                                   toFix({rect.right, rect.bottom})});
    }
}

} // namespace ddisim
