#pragma once

#include "raster/limits.hpp"
#include "raster/path.hpp"

#include <cmath>

namespace ddisim {

[[noreturn]] void refuseCoordinate(WorldPoint point);

/// Through the transform and to the nearest 28.4, halves upward.
inline FixPoint toDevice(const Transform& t, WorldPoint point) {
    constexpr std::int64_t kRange = std::int64_t{limits::kCoordinate} * kFixOne;
    const double x = (point.x * t.m11 + point.y * t.m21 + t.dx) * kFixOne;
    const double y = (point.x * t.m12 + point.y * t.m22 + t.dy) * kFixOne;
    if (!(std::abs(x) < kRange - 0.501 && std::abs(y) < kRange - 0.501)) [[unlikely]] {
        refuseCoordinate(point);
    }
    // Raised above zero, where truncation rounds down.
    const auto rounded = [](double value) {
        return static_cast<FIX>(static_cast<std::int64_t>(value + (kRange + 0.5)) - kRange);
    };
    return {rounded(x), rounded(y)};
}

/// An upright ellipse in world space. Angles run counterclockwise on the screen from the x axis.
struct Oval {
    WorldPoint centre;
    double xRadius = 0;
    double yRadius = 0;

    static Oval inside(const WorldRect& box) {
        return {{(box.left + box.right) / 2, (box.top + box.bottom) / 2},
                (box.right - box.left) / 2,
                (box.bottom - box.top) / 2};
    }
    [[nodiscard]] WorldPoint at(double angle) const {
        return {centre.x + xRadius * std::cos(angle), centre.y - yRadius * std::sin(angle)};
    }
};

/// Draws world coordinates into a device path.
class Pencil {
public:
    Pencil(Path& path, const Transform& transform, std::vector<FixPoint>& buffer)
        : path_(path), transform_(transform), buffer_(buffer) {}

    void moveTo(WorldPoint point) { path_.moveTo(toDevice(transform_, point)); }
    void lineTo(WorldPoint point) { path_.lineTo(toDevice(transform_, point)); }
    void linesTo(std::span<const WorldPoint> points) { path_.linesTo(converted(points)); }
    void curvesTo(std::span<const WorldPoint> points) { path_.curvesTo(converted(points)); }
    void close() { path_.closeFigure(); }
    void polygon(std::span<const WorldPoint> corners) { path_.addPolygon(converted(corners)); }

    /// Counterclockwise from the top right corner, unless `reversed`.
    void rectangle(const WorldRect& box, bool reversed = false);

    /// Continues from the point at `start`.
    void arc(const Oval& oval, double start, double sweep);

private:
    std::span<const FixPoint> converted(std::span<const WorldPoint> points);

    Path& path_;
    const Transform& transform_;
    std::vector<FixPoint>& buffer_;
};

} // namespace ddisim
