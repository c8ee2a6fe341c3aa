#pragma once

#include "raster/line.hpp"

#include <cstdlib>

namespace ddisim {

/// Grid intersection quantization: the pixels whose diamonds the segment leaves.
Line giqLine(FixPoint from, FixPoint to);

/// Bresenham's pixels. A tie goes towards the end point.
Line bresenhamLine(Pixel from, Pixel to);

/// The pixels between two pixel corners. Its runs differ in length by at most one.
Line cornerLine(Pixel from, Pixel to);

/// The direction and slope of a segment, with nothing yet said about where its pixels start.
/// Random lines would make any branch here a coin toss, so it is all arithmetic.
inline Line lineAlong(std::int64_t dx, std::int64_t dy) {
    const std::int64_t across = std::abs(dx);
    const std::int64_t down = std::abs(dy);
    const std::int64_t excess = (down - across) & ((across - down) >> 63); // Of down, if any.
    return {.first = {},
            .xMajor = across >= down,
            .xStep = static_cast<int>(dx >> 63) | 1,
            .yStep = static_cast<int>(dy >> 63) | 1,
            .rise = down - excess,
            .run = across + excess + ((dx | dy) == 0 ? 1 : 0)};
}

/// giqLine for ends on pixel centres, which lie in their own diamonds. The minor offset is
/// i * rise / run, rounded with ties going up or left: away from the start when the minor step is
/// negative, and back towards it otherwise.
inline Line giqLine(Pixel from, Pixel to) {
    Line line = lineAlong(std::int64_t{to.x} - from.x, std::int64_t{to.y} - from.y);
    line.first = from;
    line.count = ((from.x ^ to.x) | (from.y ^ to.y)) == 0 ? 0 : static_cast<int>(line.run);
    line.bias = (2 * line.run - line.minorStep() - 1) >> 2;
    return line;
}

} // namespace ddisim
