#include "context/bitmaps/blt.hpp"
#include "context/bitmaps/picture_writer.hpp"

#include <algorithm>

namespace ddisim {
namespace {

/// Fills a convex polygon with the colours of the plane through its first three corners.
void fillByPlane(Context& context, std::span<const GradientCorner> corners) {
    std::vector<FixPoint> points;
    for (const GradientCorner& corner : corners) {
        points.push_back(toFix(context.state().placement.pixelNear(corner.point)));
    }
    const Vector origin = Vector::of(points[0]);
    const Vector first = Vector::of(points[1]) - origin;
    const Vector second = Vector::of(points[2]) - origin;
    context.breakOff();
    if (cross(first, second) == 0) {
        return;
    }
    Path& path = context.blankPath();
    path.addPolygon(points);
    const Region area = context.painter.regionOf({path, true}, FillMode::Winding,
                                                 context.painter.visible().view().bounds);
    const Matrix toShares = Matrix{first.x, first.y, second.x, second.y}.inverse();
    PictureInks inks(context);
    std::span<const Region::Band> band;
    const Rect bounds = area.bounds();
    writePixels(context, bounds, kCopySource, [&](Pixel at) -> std::optional<ColorValue> {
        band = at.x == bounds.left ? area.bandsMeeting(at.y, at.y + 1) : band;
        if (band.empty() || band.front().meeting(at.x, at.x + 1).empty()) {
            return std::nullopt;
        }
        const Vector share = toShares(Vector{1.0 * at.x, 1.0 * at.y} - origin);
        const auto level = [&](std::uint8_t Color::*channel) {
            const double start = corners[0].color.*channel;
            const double exact = start + (corners[1].color.*channel - start) * share.x +
                                 (corners[2].color.*channel - start) * share.y;
            return static_cast<std::uint8_t>(std::clamp(exact + 0.5, 0.0, 255.0));
        };
        return inks.valueOf({level(&Color::red), level(&Color::green), level(&Color::blue)}, at);
    });
}

} // namespace

void fillGradient(Context& context, const std::array<GradientCorner, 3>& triangle) {
    fillByPlane(context, triangle);
}

void fillGradient(Context& context, GradientCorner first, GradientCorner second, bool downward) {
    const GradientCorner across{{second.point.x, first.point.y},
                                downward ? first.color : second.color};
    const GradientCorner down{{first.point.x, second.point.y},
                              downward ? second.color : first.color};
    fillByPlane(context, std::array{first, across, second, down});
}

} // namespace ddisim
