#pragma once

#include "device/screen.hpp"

namespace ddisim {

/// An XLATEOBJ: from a bitmap's pixel values to the screen's.
struct Translation : XLATEOBJ {
    /// With no table, and unless it is trivial, a pixel is 0x00RRGGBB and gets the nearest colour.
    Translation(const Screen& to, bool trivial, std::span<ULONG> table = {});

    const Screen* screen;
};

} // namespace ddisim
