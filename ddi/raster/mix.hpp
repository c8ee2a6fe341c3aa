#pragma once

#include <ddisim/types.hpp>
#include <winddi.h>

#include <cstdint>

namespace ddisim {

/// A colour as a device stores it: an index, or packed channels.
using ColorValue = std::uint32_t;

/// What a drawing does to each pixel. With the pen known, any ROP2 is (old & keep) ^ flip.
struct Ink {
    ColorValue color = 0;
    Rop2 rop = Rop2::CopyPen;

    [[nodiscard]] constexpr ColorValue flip() const { return resultOver(0); }
    [[nodiscard]] constexpr ColorValue keep() const { return resultOver(0) ^ resultOver(1); }
    bool operator==(const Ink&) const = default;

private:
    /// The result where every old bit is `old`: bit (2 * pen + old) of the code less one.
    [[nodiscard]] constexpr ColorValue resultOver(unsigned old) const {
        const unsigned table = (static_cast<unsigned>(rop) - 1) >> old;
        return (~color & (0U - (table & 1))) | (color & (0U - (table >> 2 & 1)));
    }
};

constexpr MIX makeMix(Rop2 foreground, Rop2 background) {
    return static_cast<MIX>(foreground) | static_cast<MIX>(background) << 8;
}

constexpr Rop2 foregroundOf(MIX mix) {
    return static_cast<Rop2>(((mix - 1) & 15) + 1);
}
constexpr Rop2 backgroundOf(MIX mix) {
    return foregroundOf(mix >> 8);
}

/// The iSolidColor of a BRUSHOBJ that is a pattern.
inline constexpr ULONG kPatternColor = 0xFFFFFFFF;

} // namespace ddisim
