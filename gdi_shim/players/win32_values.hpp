#pragma once

// The API's types from the numbers that Win32 packs them into.

#include <ddisim/pen.hpp>

#include <array>

namespace ddisim {

/// The four fields of ExtCreatePen's style.
inline constexpr int kPenStyleMask = 0xF;
inline constexpr int kEndCapMask = 0xF00;
inline constexpr int kJoinMask = 0xF000;
inline constexpr int kPenTypeMask = 0xF0000;

/// A pen with the four fields of a Win32 style.
inline ExtPen penWithStyle(int style) {
    return {.type = static_cast<PenType>(style & kPenTypeMask),
            .style = static_cast<PenStyle>(style & kPenStyleMask),
            .cap = static_cast<EndCap>(style & kEndCapMask),
            .join = static_cast<Join>(style & kJoinMask)};
}

/// From a COLORREF's 0x00BBGGRR.
constexpr Color colorOfBgr(std::uint32_t bgr) {
    const Color swapped = Color::hex(bgr);
    return {swapped.blue, swapped.green, swapped.red};
}

constexpr std::uint32_t bgrOf(Color color) {
    return Color{color.blue, color.green, color.red}.toHex();
}

/// The twenty colours of the default palette, as 0xRRGGBB.
inline constexpr std::array<std::uint32_t, 20> kSystemPalette{
    0x000000, 0x800000, 0x008000, 0x808000, 0x000080, 0x800080, 0x008080,
    0xC0C0C0, 0xC0DCC0, 0xA6CAF0, 0xFFFBF0, 0xA0A0A4, 0x808080, 0xFF0000,
    0x00FF00, 0xFFFF00, 0x0000FF, 0xFF00FF, 0x00FFFF, 0xFFFFFF};

} // namespace ddisim
