#pragma once

#include <ddisim/types.hpp>
#include <winddi.h>

#include <algorithm>
#include <cstdint>

inline bool operator==(const POINTFIX& a, const POINTFIX& b) {
    return a.x == b.x && a.y == b.y;
}

namespace ddisim {

/// A device point in 28.4. It is the DDI's own type, so that a PATHOBJ can lend out its points.
using FixPoint = POINTFIX;

inline constexpr int kFixShift = 4;
inline constexpr int kFixOne = 1 << kFixShift;
inline constexpr int kFixHalf = kFixOne / 2;

constexpr FixPoint toFix(Pixel pixel) {
    return {pixel.x * kFixOne, pixel.y * kFixOne};
}

/// The first pixel centre at or after a 28.4 coordinate.
constexpr int ceilToPixel(std::int64_t fix) {
    return static_cast<int>((fix + kFixOne - 1) >> kFixShift);
}

/// The nearest pixel, halves upward.
constexpr Pixel roundToPixel(FixPoint point) {
    return {FXTOLROUND(point.x), FXTOLROUND(point.y)};
}

constexpr bool isPixelCentre(FixPoint point) {
    return ((point.x | point.y) & (kFixOne - 1)) == 0;
}

/// Division that rounds down, for a positive divisor.
constexpr std::int64_t floorDiv(std::int64_t dividend, std::int64_t divisor) {
    return dividend / divisor - (dividend % divisor < 0 ? 1 : 0);
}

constexpr std::int64_t ceilDiv(std::int64_t dividend, std::int64_t divisor) {
    return dividend / divisor + (dividend % divisor > 0 ? 1 : 0);
}

/// floor(value + 1/2) without a library call. The value must fit the result.
constexpr std::int64_t roundHalfUp(double value) {
    const double raised = value + 0.5;
    const auto truncated = static_cast<std::int64_t>(raised);
    return truncated - (static_cast<double>(truncated) > raised ? 1 : 0);
}

/// Pixels, without the right and bottom edges.
struct Rect {
    int left = 0;
    int top = 0;
    int right = 0;
    int bottom = 0;

    static constexpr Rect of(Size size) { return {0, 0, size.width, size.height}; }
    static constexpr Rect of(const RECTL& r) { return {r.left, r.top, r.right, r.bottom}; }

    [[nodiscard]] constexpr RECTL toRectl() const { return {left, top, right, bottom}; }
    [[nodiscard]] constexpr int width() const { return right - left; }
    [[nodiscard]] constexpr int height() const { return bottom - top; }
    [[nodiscard]] constexpr bool empty() const { return left >= right || top >= bottom; }
    [[nodiscard]] constexpr bool contains(const Rect& r) const {
        return left <= r.left && top <= r.top && right >= r.right && bottom >= r.bottom;
    }
    [[nodiscard]] constexpr bool holds(Pixel p) const {
        return p.x >= left && p.y >= top && p.x < right && p.y < bottom;
    }
    [[nodiscard]] constexpr Rect intersected(const Rect& r) const {
        return {std::max(left, r.left), std::max(top, r.top), std::min(right, r.right),
                std::min(bottom, r.bottom)};
    }
    [[nodiscard]] constexpr Rect inflated(int by) const {
        return {left - by, top - by, right + by, bottom + by};
    }
    [[nodiscard]] constexpr std::size_t area() const {
        return static_cast<std::size_t>(width()) * static_cast<std::size_t>(height());
    }
    /// A pixel's place among the rectangle's, row by row.
    [[nodiscard]] constexpr std::size_t indexOf(Pixel p) const {
        return Rect{left, top, right, p.y}.area() + static_cast<std::size_t>(p.x - left);
    }
    bool operator==(const Rect&) const = default;
};

/// Pixels of one row, without the right end.
struct Span {
    int y = 0;
    int left = 0;
    int right = 0;
    bool operator==(const Span&) const = default;
};

} // namespace ddisim
