#pragma once

// The burst span core. It turns part of a Line into whole runs, and every back end draws those.

#include "raster/line.hpp"

#include <cstddef>

namespace ddisim {

/// Calls visit(length) for each run of the range, in order. The line is `remainder` / run of the
/// way through its current minor step.
///
/// A run ends when the remainder reaches `run`, so it is ceil((run - remainder) / rise) long and
/// leaves a remainder below `rise`. After the first, a run is therefore run / rise long, and one
/// longer when the remainder is below run % rise.
template <class Visit>
[[gnu::always_inline]] inline void forEachRunLength(const Line& line, int pixels,
                                                    std::int64_t remainder, Visit&& visit) {
    const std::int64_t rise = line.rise;
    std::int64_t left = pixels;
    if (remainder + (left - 1) * rise >= line.run) {
        const std::int64_t shortLength = line.run / rise;
        const std::int64_t excess = line.run % rise;
        std::int64_t length = (line.run - remainder + rise - 1) / rise;
        remainder += length * rise - line.run;
        while (length < left) {
            visit(static_cast<int>(length));
            left -= length;
            remainder -= excess;
            const std::int64_t longer = remainder >> 63; // All ones or none: no branch to miss.
            remainder += rise & longer;
            length = shortLength - longer;
        }
    }
    visit(static_cast<int>(left));
}

/// Where a walk along a line stands.
struct LineCursor {
    Pixel pixel;
    std::int64_t remainder = 0;

    [[gnu::always_inline]] LineCursor(const Line& line, int index)
        : pixel(line.first), remainder(line.bias) {
        if (index != 0) {
            const std::int64_t numerator = index * line.rise + line.bias;
            pixel = line.offsetBy(index, static_cast<int>(numerator / line.run));
            remainder = numerator % line.run;
        }
    }
};

/// Calls hline(leftmost, length) or vline(topmost, length) for each run of a range, which must not
/// be empty.
template <class HLine, class VLine>
[[gnu::always_inline]] inline void forEachRun(const Line& line, IndexRange range, HLine&& hline,
                                              VLine&& vline) {
    const LineCursor start(line, range.begin);
    const int xStep = line.xStep;
    const int yStep = line.yStep;
    Pixel at = start.pixel;
    if (line.xMajor) {
        forEachRunLength(line, range.size(), start.remainder, [&](int length) {
            hline(Pixel{xStep > 0 ? at.x : at.x - length + 1, at.y}, length);
            at = {at.x + xStep * length, at.y + yStep};
        });
    } else {
        forEachRunLength(line, range.size(), start.remainder, [&](int length) {
            vline(Pixel{at.x, yStep > 0 ? at.y : at.y - length + 1}, length);
            at = {at.x + xStep, at.y + yStep * length};
        });
    }
}

/// Calls plot(pixel) for each pixel of a range: the classic loop, with one decision a pixel.
template <class Plot>
[[gnu::always_inline]] inline void forEachPixel(const Line& line, IndexRange range, Plot&& plot) {
    auto [at, remainder] = LineCursor(line, range.begin);
    const Pixel straight = line.xMajor ? Pixel{line.xStep, 0} : Pixel{0, line.yStep};
    for (int left = range.size(); left > 0; --left) {
        plot(at);
        remainder += line.rise;
        const bool diagonal = remainder >= line.run;
        remainder -= diagonal ? line.run : 0;
        at.x += diagonal ? line.xStep : straight.x;
        at.y += diagonal ? line.yStep : straight.y;
    }
}

/// For runs too short to be worth finding, in memory whose rows are `pitch` pixels apart: a line's
/// offsets y * pitch + x, without a branch. Pixel i is at
///     first + i * majorStride + ((minor + i * slope) >> 32) * minorStride.
///
/// `minor` and `slope` are in 32.32, and each is too large by under 3 / 2^32. Where fits() holds,
/// that adds up to less than 1 / run, and so never carries a pixel into the next run.
struct OffsetLine {
    static bool fits(const Line& line, IndexRange range) {
        return range.size() * line.run < std::int64_t{1} << 30;
    }

    [[gnu::always_inline]] OffsetLine(const Line& line, int index, std::ptrdiff_t pitch)
        : minorStride(line.byAxis<std::ptrdiff_t>(line.yStep * pitch, line.xStep)),
          majorStride(line.yStep * pitch + line.xStep - minorStride) {
        const LineCursor start(line, index);
        const double unit = 0x1p32 / static_cast<double>(line.run);
        first = start.pixel.y * pitch + start.pixel.x;
        minor = static_cast<std::int64_t>(static_cast<double>(start.remainder) * unit) + 2;
        slope = static_cast<std::int64_t>(static_cast<double>(line.rise) * unit) + 2;
    }

    [[nodiscard]] std::int64_t runsIn(int pixels) const {
        return ((minor + (pixels - 1) * slope) >> 32) + 1;
    }

    [[nodiscard]] std::ptrdiff_t at(std::int64_t index) const {
        return first + index * majorStride + ((minor + index * slope) >> 32) * minorStride;
    }

    /// The same for a minor stride of 1 or -1, where one sum holds it all: -(m >> 32) = (2^32 - 1 -
    /// m) >> 32.
    [[nodiscard]] std::ptrdiff_t steepAt(std::int64_t index) const {
        constexpr std::int64_t kOne = std::int64_t{1} << 32;
        const std::int64_t start = minorStride > 0 ? minor : kOne - 1 - minor;
        return (first * kOne + start + index * (majorStride * kOne + minorStride * slope)) >> 32;
    }

    std::ptrdiff_t minorStride;
    std::ptrdiff_t majorStride;
    std::ptrdiff_t first = 0;
    std::int64_t minor = 0;
    std::int64_t slope = 0;
};

} // namespace ddisim
