#pragma once

#include "raster/limits.hpp"
#include "raster/path.hpp"

#include <bit>
#include <cmath>

namespace ddisim {

[[noreturn]] void refuseCoordinate(const WorldPoint& point);

/// Doubles from 2^28 to 2^29 are 2^-24 apart, and their bits count those steps. So one addition
/// turns a coordinate into fixed point with 24 bits of fraction, and NaN or any number too large
/// falls out of range.
inline constexpr double kFixedOrigin = 3 * double{limits::kCoordinate};
inline constexpr int kFixedFraction = 24;

/// Through the transform and to the nearest 28.4, halves upward.
[[gnu::always_inline]] inline FixPoint toDevice(const Transform& t, const WorldPoint& point) {
    constexpr std::int64_t kRange = std::int64_t{limits::kCoordinate} * kFixOne;
    constexpr int kBelowSixteenths = kFixedFraction - kFixShift;
    const auto rounded = [](double pixels) {
        const double raised = pixels + (kFixedOrigin + 0.5 / kFixOne);
        return (std::bit_cast<std::int64_t>(raised) >> kBelowSixteenths) -
               (std::bit_cast<std::int64_t>(kFixedOrigin) >> kBelowSixteenths);
    };
    const std::int64_t x = rounded(point.x * t.m11 + point.y * t.m21 + t.dx);
    const std::int64_t y = rounded(point.x * t.m12 + point.y * t.m22 + t.dy);
    if (x <= -kRange || x >= kRange || y <= -kRange || y >= kRange) [[unlikely]] {
        refuseCoordinate(point);
    }
    return {static_cast<FIX>(x), static_cast<FIX>(y)};
}

/// A point that needs no transform. It finds the common case in fewer steps than toDevice().
class UntransformedPoint {
public:
    explicit UntransformedPoint(const WorldPoint& point) : x_(fixed(point.x)), y_(fixed(point.y)) {}

    /// Whether it is exactly on a pixel of the largest surface.
    [[nodiscard]] bool isPixel() const {
        constexpr std::int64_t kWholeBits = std::int64_t{limits::kSurfaceSide - 1}
                                            << kFixedFraction;
        return ((x_ | y_) & ~kWholeBits) == 0;
    }
    [[nodiscard]] Pixel pixel() const {
        return {static_cast<int>(x_ >> kFixedFraction), static_cast<int>(y_ >> kFixedFraction)};
    }

private:
    static std::int64_t fixed(double pixels) {
        return std::bit_cast<std::int64_t>(pixels + kFixedOrigin) ^
               std::bit_cast<std::int64_t>(kFixedOrigin);
    }

    std::int64_t x_;
    std::int64_t y_;
};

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
class FigureBuilder {
public:
    FigureBuilder(Path& path, const Transform& transform, std::vector<FixPoint>& buffer)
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
