#pragma once

#include "device/colors.hpp"

#include <array>

namespace ddisim::ega {

inline constexpr Size kSize{640, 350};
inline constexpr Size kVgaSize{640, 480};
inline constexpr ULONG kBase = 0xA0000;
inline constexpr ULONG kBytesPerRow = 80;
inline constexpr ULONG kPlaneBytes = kBytesPerRow * kSize.height;
inline constexpr unsigned kPlanes = 4;
inline constexpr BYTE kAllPlanes = 0x0F;

/// Each index port is followed by its data port.
inline constexpr USHORT kSequencerPort = 0x3C4;
inline constexpr USHORT kGraphicsPort = 0x3CE;
inline constexpr USHORT kStatusPort = 0x3DA;

inline constexpr BYTE kMapMask = 2; ///< In the sequencer.

enum GraphicsRegister : BYTE {
    SetReset,
    EnableSetReset,
    ColorCompare,
    DataRotate,
    ReadMapSelect,
    Mode,
    Miscellaneous,
    ColorDontCare,
    BitMask,
};

/// Bits 3 and 4 of DataRotate: how a write is combined with the latches.
enum Function : BYTE { Replace = 0x00, And = 0x08, Or = 0x10, Xor = 0x18 };

constexpr ULONG offsetOf(Pixel pixel) {
    return static_cast<ULONG>(pixel.y) * kBytesPerRow + static_cast<ULONG>(pixel.x) / 8;
}

/// A palette register is rgbRGB: the capitals add AAh to a channel, and the others 55h.
constexpr COLORREF monitorColor(int bits) {
    const auto channel = [bits](int bit) {
        return (bits >> bit & 1) * 0xAA + (bits >> (bit + 3) & 1) * 0x55;
    };
    return RGB(channel(2), channel(1), channel(0));
}

inline constexpr std::array<BYTE, 16> kPaletteRegisters{
    0x00, 0x01, 0x02, 0x03, 0x04, 0x05, 0x14, 0x07, 0x38, 0x39, 0x3A, 0x3B, 0x3C, 0x3D, 0x3E, 0x3F};

inline constexpr auto kPalette = [] {
    std::array<COLORREF, kPaletteRegisters.size()> palette{};
    std::ranges::transform(kPaletteRegisters, palette.begin(), monitorColor);
    return palette;
}();

} // namespace ddisim::ega
