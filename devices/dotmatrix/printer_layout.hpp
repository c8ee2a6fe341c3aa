#pragma once

#include "raster/mix.hpp"

namespace ddisim::printer {

/// The page is a stack of bands, each a row of column bytes. Bit 7 is the top pin, and 1 is ink.
inline constexpr Size kSize{1152, 792};
inline constexpr int kPins = 8;
inline constexpr ULONG kPageBytes = kSize.width * kSize.height / kPins;

/// Colour values, which are the other way round: as for black and white.
inline constexpr ColorValue kInk = 0;
inline constexpr ColorValue kPaper = 1;

constexpr ULONG addressOf(Pixel pixel) {
    return static_cast<ULONG>(pixel.y) / kPins * kSize.width + static_cast<ULONG>(pixel.x);
}

constexpr BYTE pinOf(int y) {
    return static_cast<BYTE>(0x80 >> (y & (kPins - 1)));
}

} // namespace ddisim::printer
