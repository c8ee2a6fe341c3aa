#pragma once

#include "raster/geometry.hpp"

#include <cstdint>

namespace ddisim {

/// Pixels of a line, counted along its major axis from its first pixel, without `end`.
struct IndexRange {
    int begin = 0;
    int end = 0;

    [[nodiscard]] constexpr int size() const { return end - begin; }
    [[nodiscard]] constexpr bool empty() const { return begin >= end; }
    [[nodiscard]] constexpr IndexRange intersected(IndexRange other) const {
        return {std::max(begin, other.begin), std::min(end, other.end)};
    }
    bool operator==(const IndexRange&) const = default;
};

/// A digital line, whichever algorithm made it. Pixel i lies i steps along the major axis and
///     floor((i * rise + bias) / run)
/// steps along the minor one from the first, where 0 <= rise <= run and 0 <= bias < run.
/// run is below 2^33 and i below 2^29, so every product here fits 64 bits.
struct Line {
    Pixel first;
    int count = 0;
    bool xMajor = true;
    int xStep = 1; ///< The direction of travel: 1 or -1.
    int yStep = 1;
    std::int64_t rise = 0;
    std::int64_t run = 1;
    std::int64_t bias = 0;

    [[nodiscard]] IndexRange whole() const { return {0, count}; }

    /// `ifXMajor` or `ifYMajor`, chosen without a branch.
    template <class Integer>
    [[nodiscard]] Integer byAxis(Integer ifXMajor, Integer ifYMajor) const {
        return ifYMajor ^ ((ifXMajor ^ ifYMajor) & -Integer{xMajor});
    }
    [[nodiscard]] int minorStep() const { return byAxis(yStep, xStep); }

    [[nodiscard]] int minorAt(int index) const {
        return static_cast<int>((index * rise + bias) / run);
    }

    /// The first pixel that is at least `minor` steps along the minor axis, or `count`.
    [[nodiscard]] int indexAtMinor(std::int64_t minor) const {
        if (minor <= 0) {
            return 0;
        }
        if (rise == 0 || minor > count) {
            return count;
        }
        return static_cast<int>(std::min<std::int64_t>(ceilDiv(minor * run - bias, rise), count));
    }

    [[nodiscard]] Pixel offsetBy(int major, int minor) const {
        return {first.x + xStep * byAxis(major, minor), first.y + yStep * byAxis(minor, major)};
    }

    [[nodiscard]] Pixel pixelAt(int index) const { return offsetBy(index, minorAt(index)); }

    /// The pixels with left <= x < right.
    [[nodiscard]] IndexRange inColumns(int left, int right) const {
        return within(std::int64_t{left} - first.x, std::int64_t{right} - first.x, xStep, xMajor);
    }

    /// The pixels with top <= y < bottom.
    [[nodiscard]] IndexRange inRows(int top, int bottom) const {
        return within(std::int64_t{top} - first.y, std::int64_t{bottom} - first.y, yStep, !xMajor);
    }

    [[nodiscard]] IndexRange inRect(const Rect& rect) const {
        return inColumns(rect.left, rect.right).intersected(inRows(rect.top, rect.bottom));
    }

private:
    [[nodiscard]] IndexRange within(std::int64_t low, std::int64_t high, int step,
                                    bool alongMajor) const {
        const std::int64_t begin = step > 0 ? low : 1 - high;
        const std::int64_t end = step > 0 ? high : 1 - low;
        if (!alongMajor) {
            return {indexAtMinor(begin), indexAtMinor(end)};
        }
        return {static_cast<int>(std::clamp<std::int64_t>(begin, 0, count)),
                static_cast<int>(std::clamp<std::int64_t>(end, 0, count))};
    }
};

} // namespace ddisim
