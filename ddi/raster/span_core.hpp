#pragma once

// The burst span core. It turns part of a Line into whole runs, and every back end draws those.

#include "raster/line.hpp"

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

} // namespace ddisim
