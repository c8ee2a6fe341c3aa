#pragma once

#include <ddisim/types.hpp>

namespace ddisim {

inline constexpr int kDitherSide = 8;

/// Bayer's ordered dither, in a tile of 2^bits pixels a side: the bits of x ^ y and of y,
/// interleaved and reversed.
constexpr int bayerThreshold(Pixel pixel, int bits) {
    int threshold = 0;
    for (int bit = 0; bit < bits; ++bit) {
        threshold = threshold << 2 | ((pixel.x ^ pixel.y) >> bit & 1) << 1 | (pixel.y >> bit & 1);
    }
    return threshold;
}

/// Whether the ordered dither of a colour, in black on white, has black at a pixel of its tile.
constexpr bool isDitherBlack(Color color, Pixel pixel) {
    constexpr int kLevels = kDitherSide * kDitherSide;
    const int luma = 299 * color.red + 587 * color.green + 114 * color.blue; // ITU-R BT.601
    return (luma * kLevels + 127'500) / 255'000 <= bayerThreshold(pixel, 3);
}

} // namespace ddisim
