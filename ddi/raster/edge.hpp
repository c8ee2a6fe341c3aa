#pragma once

#include "raster/geometry.hpp"
#include <cstdlib>

namespace ddisim {

/// Follows a polygon's edge down the rows. x() is the first pixel centre on or to the right of it,
/// so a span from one edge's x() to another's has its left edge in and its right edge out.
class EdgeWalk {
public:
    /// Starts on `row`, which the edge must cross: upper.y <= 16 * row < lower.y.
    EdgeWalk(FixPoint upper, FixPoint lower, int row) {
        const std::int64_t dx = std::int64_t{lower.x} - upper.x;
        const std::int64_t dy = std::int64_t{lower.y} - upper.y;
        // The edge crosses at (upper.x + below * dx / dy) / 16. With the whole pixels of upper.x
        // set aside, and ceil(n / 16 dy) = ceil(ceil(n / 16) / dy), the rest is a fraction over dy.
        // dx is split in the same way, since below * dx could pass 63 bits.
        const std::int64_t below = std::int64_t{row} * kFixOne - upper.y;
        const std::int64_t numerator =
            (below * (dx >> kFixShift)) +
            ((below * (dx & (kFixOne - 1)) + (upper.x & (kFixOne - 1)) * dy + kFixOne - 1) >>
             kFixShift);
        const std::int64_t whole = ceilDiv(numerator, dy);
        x_ = (upper.x >> kFixShift) + whole;
        slack_ = whole * dy - numerator;
        step_ = floorDiv(dx, dy);
        excess_ = dx - step_ * dy;
        dy_ = dy;
    }

    [[nodiscard]] int x() const { return static_cast<int>(x_); }

    void nextRow() {
        slack_ -= excess_;
        const std::int64_t carry = slack_ >> 63; // All ones or none.
        slack_ += dy_ & carry;
        x_ += step_ - carry;
    }

private:
    std::int64_t x_;
    std::int64_t slack_; ///< How far x_ is to the right of the edge, in 1 / dy of a pixel.
    std::int64_t step_;
    std::int64_t excess_;
    std::int64_t dy_;
};

/// The same for an edge of up to 512 pixels each way, with one division and then one addition a
/// row.
///
/// The crossing is a multiple of 1 / (16 dy), so ceil(x) = floor(x + 1 - 1 / (32 dy)) with 1 / (32
/// dy) >= 2^-18 to spare on either side. In 32.32, 512 rows add up an error of under 2^-22.
class ShortEdgeWalk {
public:
    static bool fits(FixPoint from, FixPoint to) {
        return (std::abs(std::int64_t{to.x} - from.x) | std::abs(std::int64_t{to.y} - from.y)) <
               kLongest;
    }

    ShortEdgeWalk() = default;

    /// Either end may be the upper. If the edge does not cross `row`, the result is of no use, but
    /// does no harm.
    ShortEdgeWalk(FixPoint from, FixPoint to, int row) {
        const int dy = to.y - from.y;
        const double unit = 0x1p32 / (dy + (dy == 0 ? 1 : 0));
        const double slope = (to.x - from.x) * unit;
        const auto below = static_cast<double>(
            std::clamp<std::int64_t>(std::int64_t{row} * kFixOne - from.y, -kLongest, kLongest));
        step_ = static_cast<std::int64_t>(slope);
        x_ = (std::int64_t{from.x} + kFixOne) * (1 << 28) +
             static_cast<std::int64_t>((below * slope - std::abs(unit) / 2) / kFixOne);
    }

    [[nodiscard]] int x() const { return static_cast<int>(x_ >> 32); }
    void nextRow() { x_ += step_; }

private:
    static constexpr std::int64_t kLongest = std::int64_t{512} * kFixOne;

    std::int64_t x_ = 0;
    std::int64_t step_ = 0;
};

} // namespace ddisim
