#pragma once

#include "raster/rop.hpp"

namespace ddisim::coco {

/// A cell is one byte for 2x2 pixels: 1, three bits of colour, then the quarters from top left to
/// bottom right. Colour value 0 is an unlit quarter, and 1 to 8 are the colours as BASIC numbers
/// them.
inline constexpr Size kSize{64, 32};
inline constexpr ULONG kBase = 0x0400;
inline constexpr ULONG kCellsPerRow = 32;
inline constexpr ULONG kCells = 512;

inline constexpr BYTE kEmptyCell = 0x80;
inline constexpr BYTE kColorBits = 0x70;
inline constexpr BYTE kQuarters = 0x0F;

constexpr ULONG addressOf(Pixel pixel) {
    return kBase + static_cast<ULONG>(pixel.y) / 2 * kCellsPerRow + static_cast<ULONG>(pixel.x) / 2;
}

constexpr BYTE quartersOfRow(int y) {
    return (y & 1) == 0 ? 0b1100 : 0b0011;
}
constexpr BYTE quartersOfColumn(int x) {
    return (x & 1) == 0 ? 0b1010 : 0b0101;
}
constexpr BYTE quarterOf(Pixel pixel) {
    return quartersOfRow(pixel.y) & quartersOfColumn(pixel.x);
}

constexpr BYTE colorBitsOf(ColorValue value) {
    return static_cast<BYTE>((value - 1) << 4 & kColorBits);
}

constexpr ColorValue valueIn(BYTE cell, Pixel pixel) {
    const bool isText = (cell & kEmptyCell) == 0;
    return isText || (cell & quarterOf(pixel)) == 0 ? 0 : 1 + (ColorValue{cell} & kColorBits) / 16;
}

/// In a bitmap, a quarter that is lit in whatever colour its cell has.
inline constexpr ColorValue kLitAsItsCell = 9;

/// A raster operation acts on the lit bit. A quarter that it leaves lit takes the source's colour,
/// or else the brush's, and black has none to give.
constexpr ColorValue combineQuarters(Rop3 rop, ColorValue brush, ColorValue source,
                                     ColorValue old) {
    if ((combineBits(rop, brush != 0 ? 1 : 0, source != 0 ? 1 : 0, old != 0 ? 1 : 0) & 1) == 0) {
        return 0;
    }
    const bool sourced = usesSource(rop);
    const ColorValue color = sourced && (source != 0 || !usesBrush(rop)) ? source : brush;
    return color == 0 || rop == kKeepOld ? kLitAsItsCell : color;
}

} // namespace ddisim::coco
