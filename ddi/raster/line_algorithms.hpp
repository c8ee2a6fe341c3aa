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
inline Line lineAlong(std::int64_t dx, std::int64_t dy) {
    const std::int64_t across = std::abs(dx);
    const std::int64_t down = std::abs(dy);
    return {.first = {},
            .xMajor = across >= down,
            .xStep = dx < 0 ? -1 : 1,
            .yStep = dy < 0 ? -1 : 1,
            .rise = std::min(across, down),
            .run = std::max({across, down, std::int64_t{1}})};
}

/// giqLine for ends on pixel centres, which lie in their own diamonds. The minor offset is
/// i * rise / run, rounded with ties going up or left: away from the start when the minor step is
/// negative, and back towards it otherwise.
inline Line giqLine(Pixel from, Pixel to) {
    Line line = lineAlong(std::int64_t{to.x} - from.x, std::int64_t{to.y} - from.y);
    line.first = from;
    line.count = from == to ? 0 : static_cast<int>(line.run);
    const int minorStep = line.xMajor ? line.yStep : line.xStep;
    line.bias = (line.run - (minorStep > 0 ? 1 : 0)) / 2;
    return line;
}

} // namespace ddisim
