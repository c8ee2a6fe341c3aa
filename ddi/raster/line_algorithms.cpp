#include "raster/line_algorithms.hpp"

#include "raster/giq.hpp"

namespace ddisim {
namespace {

/// The same pixels from the other end. With n = count - 1 and n * rise + bias = q * run + r, pixel
/// n - i is q - floor((q * run + r - i * rise) / run) = floor((i * rise + run - 1 - r) / run) back.
Line reversed(Line line) {
    const int last = line.count - 1;
    line.first = line.pixelAt(last);
    line.bias = line.run - 1 - (last * line.rise + line.bias) % line.run;
    line.xStep = -line.xStep;
    line.yStep = -line.yStep;
    return line;
}

} // namespace

Line giqLine(FixPoint from, FixPoint to) {
    if (isPixelCentre(from) && isPixelCentre(to)) {
        return giqLine(roundToPixel(from), roundToPixel(to));
    }
    const Giq<std::int64_t> giq(from, to);
    // The numerator is so near the first run that it needs no division.
    const std::int64_t carry = 2 + (giq.numerator >> 63) + ((giq.numerator - giq.run) >> 63) +
                               ((giq.numerator - 2 * giq.run) >> 63);
    const std::int64_t major = giq.alongMajor(giq.major);
    const std::int64_t minor = giq.alongMinor(giq.minor + carry);
    return {.first = {static_cast<int>(giq.byAxis(major, minor)),
                      static_cast<int>(giq.byAxis(minor, major))},
            .count = static_cast<int>(giq.count),
            .xMajor = giq.xMajor != 0,
            .xStep = static_cast<int>(giq.leftward | 1),
            .yStep = static_cast<int>(giq.upward | 1),
            .rise = giq.rise,
            .run = giq.run,
            .bias = giq.numerator - carry * giq.run};
}

Line bresenhamLine(Pixel from, Pixel to) {
    Line line = giqLine(from, to);
    line.bias = line.run / 2;
    return line;
}

Line cornerLine(Pixel from, Pixel to) {
    // A flat box holds no pixel, so it grows to the right or downward.
    to.x += to.x == from.x ? 1 : 0;
    to.y += to.y == from.y ? 1 : 0;
    const bool leftward = to.x < from.x;
    const Pixel left = leftward ? to : from;
    const Pixel right = leftward ? from : to;

    // From the left end, pixel i is floor((2i + 1) * rise / (2 * run)) along the minor axis.
    Line line = lineAlong(std::int64_t{right.x} - left.x, std::int64_t{right.y} - left.y);
    line.first = {left.x, line.yStep > 0 ? left.y : left.y - 1};
    line.count = static_cast<int>(line.run);
    line.bias = line.rise / 2;

    // Styles start where the pen does.
    return leftward ? reversed(line) : line;
}

} // namespace ddisim
