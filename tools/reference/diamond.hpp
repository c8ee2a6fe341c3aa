// Grid intersection quantization (GIQ): which pixels a cosmetic line lights, in exact integers.
#pragma once

#include "reference/geometry.hpp"

namespace reference {

/// A line lights a pixel when it meets the pixel's diamond and does not end in it.
class DiamondLine {
public:
    DiamondLine(Fix start, Fix end);

    bool lights(Pixel pixel) const;

    /// The lit pixels in the box, in drawing order.
    std::vector<Pixel> pixelsIn(Box box) const;

    /// The first lit pixel, wherever it is. Empty if the line lights nothing.
    std::optional<Pixel> firstPixel() const;

    /// The pixel that a longer line would light after this one's last. Needs a lit pixel.
    Pixel followingPixel() const;

    /// The pixel's coordinate on the major axis.
    int majorOf(Pixel pixel) const { return xMajor_ ? pixel.x : pixel.y; }

private:
    /// In sixteenths of a pixel, with room for differences.
    struct Point {
        int64_t x, y;
    };

    bool inDiamond(Point point, Point centre) const;
    bool meetsOpenDiamond(Point centre) const;
    bool passesThrough(Point point) const;
    Int128 offsetFromLine(Point point) const;
    int majorNear(Point point) const;
    std::optional<Pixel> litPixelAt(int major) const;
    std::optional<Pixel> litPixelNearest(Point end, int inward) const;

    Point start_, end_;
    int64_t dx_, dy_;
    bool xMajor_;
    int forward_; // +1 or -1 along the major axis
};

} // namespace reference
