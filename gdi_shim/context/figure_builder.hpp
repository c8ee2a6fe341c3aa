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

/// Adding 1.5 * 2^52 leaves no room for a fraction.
inline bool isWholeNumber(double value) {
    return value + 0x1.8p52 - 0x1.8p52 == value;
}

/// Draws world coordinates into a device path.
class FigureBuilder {
public:
    FigureBuilder(Path& path, const Transform& transform, std::vector<FixPoint>& buffer)
        : path_(path), transform_(transform), buffer_(buffer),
          untransformed_(transform == Transform{}) {}

    void moveTo(WorldPoint point) { path_.moveTo(convert(point)); }
    void lineTo(WorldPoint point) { path_.lineTo(convert(point)); }
    void linesTo(std::span<const WorldPoint> points) { path_.linesTo(converted(points)); }
    void curvesTo(std::span<const WorldPoint> points) { path_.curvesTo(converted(points)); }
    void close() { path_.closeFigure(); }
    void polygon(std::span<const WorldPoint> corners) { path_.addPolygon(converted(corners)); }

    /// Counterclockwise from the top right corner, unless `reversed`.
    void rectangle(const WorldRect& box, bool reversed = false);

    /// For a shape that is worked out on the device.
    [[nodiscard]] Path& path() { return path_; }
    [[nodiscard]] const Transform& transform() const { return transform_; }

    /// Whether all the numbers so far were whole, as Win32's are.
    [[nodiscard]] bool isWhole() const { return whole_; }
    void noteNumbers(WorldPoint pair) {
        whole_ = whole_ && isWholeNumber(pair.x) && isWholeNumber(pair.y);
    }

private:
    [[gnu::always_inline]] FixPoint convert(WorldPoint point) {
        if (const UntransformedPoint plain(point); untransformed_ && plain.isPixel()) {
            return toFix(plain.pixel());
        }
        noteNumbers(point);
        return toDevice(transform_, point);
    }
    std::span<const FixPoint> converted(std::span<const WorldPoint> points);

    Path& path_;
    const Transform& transform_;
    std::vector<FixPoint>& buffer_;
    bool untransformed_;
    bool whole_ = true;
};

} // namespace ddisim
