#include "raster/line_algorithms.hpp"

namespace ddisim {
namespace {

/// A 28.4 coordinate's offset from the nearest pixel centre, in -7..8: a tie goes up or left.
int offsetFromCentre(FIX coordinate) {
    return (((coordinate & (kFixOne - 1)) + kFixHalf - 1) & (kFixOne - 1)) - (kFixHalf - 1);
}

/// Whether offsets (u, v) from a pixel's centre are in its diamond, for a line of this slope.
bool isInDiamond(int u, int v, const Line& line) {
    const int distance = std::abs(u) + std::abs(v);
    if (distance != kFixHalf) [[likely]] {
        return distance < kFixHalf;
    }
    if (line.rise != line.run) {
        return u == kFixHalf || v == kFixHalf;
    }
    return v >= 0 && (line.xStep == line.yStep ? u <= 0 : u >= 0);
}

/// The first pixel whose diamond the line has not yet left at `point`, as a major coordinate that
/// is mirrored so that travel increases it. The line meets one diamond for each such coordinate.
[[gnu::always_inline]] inline std::int64_t firstPixelAhead(FixPoint point, const Line& line) {
    const int step = line.byAxis(line.xStep, line.yStep);
    const std::int64_t major = std::int64_t{line.byAxis(point.x, point.y)} * step;
    const int along = static_cast<int>(major & (kFixOne - 1)) * step;
    const int across = offsetFromCentre(line.byAxis(point.y, point.x));
    const bool inside = isInDiamond(line.byAxis(along, across), line.byAxis(across, along), line);
    return (major >> kFixShift) + 1 - static_cast<int>(inside);
}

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
    Line line = lineAlong(std::int64_t{to.x} - from.x, std::int64_t{to.y} - from.y);
    const std::int64_t firstMajor = firstPixelAhead(from, line);
    line.count = static_cast<int>(firstPixelAhead(to, line) - firstMajor);

    // Mirror both axes so that travel increases them. At pixel i the line's minor coordinate is
    // minor + (lead + 16 i) * rise / run, and its pixel is that plus 8, over 16, rounded down.
    // A tie must go up or left, which on an unmirrored axis takes one off the numerator.
    const int majorStep = line.byAxis(line.xStep, line.yStep);
    const int minorStep = line.minorStep();
    const std::int64_t major = std::int64_t{line.byAxis(from.x, from.y)} * majorStep;
    const std::int64_t minor = std::int64_t{line.byAxis(from.y, from.x)} * minorStep;
    const std::int64_t lead = firstMajor * kFixOne - major;
    const std::int64_t numerator = (((minor & (kFixOne - 1)) + kFixHalf) * line.run +
                                    lead * line.rise - (minorStep > 0 ? 1 : 0)) >>
                                   kFixShift;
    // It lies between -run and 3 * run, so it needs no division.
    const std::int64_t carry =
        2 + (numerator >> 63) + ((numerator - line.run) >> 63) + ((numerator - 2 * line.run) >> 63);
    line.bias = numerator - carry * line.run;
    line.first =
        line.offsetBy(static_cast<int>(firstMajor), static_cast<int>((minor >> kFixShift) + carry));
    return line;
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
