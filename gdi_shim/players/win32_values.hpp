#pragma once

// The API's types from the numbers that Win32 packs them into.

#include <ddisim/pen.hpp>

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

} // namespace ddisim
