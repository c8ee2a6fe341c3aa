// The raster operations of a blt, which combine a brush, a source and the old pixel.
#pragma once

#include "raster/mix.hpp"

namespace ddisim {

/// Bit (4 * brush + 2 * source + old) is the result.
using Rop3 = std::uint8_t;

inline constexpr Rop3 kSourceCopy = 0xCC;
inline constexpr Rop3 kKeepOld = 0xAA;

/// A ROP4's low byte applies where its mask is 1, and its high byte where it is 0.
constexpr ROP4 rop4Of(Rop3 foreground, Rop3 background) {
    return ROP4{foreground} | ROP4{background} << 8;
}

constexpr bool usesOld(ROP4 rop) {
    return ((rop ^ rop >> 1) & 0x5555) != 0;
}
constexpr bool usesSource(ROP4 rop) {
    return ((rop ^ rop >> 2) & 0x3333) != 0;
}
constexpr bool usesMask(ROP4 rop) {
    return ((rop ^ rop >> 8) & 0xFF) != 0;
}
/// Where a blt has no mask of its own, the mask is the brush's.
constexpr bool usesBrush(ROP4 rop) {
    return ((rop ^ rop >> 4) & 0x0F0F) != 0;
}

/// Each half of a ROP2's table appears twice, since the source does not matter.
constexpr ROP4 rop4Of(MIX mix) {
    const auto rop3Of = [](Rop2 rop) {
        const unsigned table = static_cast<unsigned>(rop) - 1;
        return static_cast<Rop3>((table & 3) * 5 + (table >> 2) * 0x50);
    };
    return rop4Of(rop3Of(foregroundOf(mix)), rop3Of(backgroundOf(mix)));
}

/// For one that uses no source.
constexpr MIX mixOf(ROP4 rop) {
    const auto rop2Of = [](ROP4 bits) {
        return static_cast<Rop2>(((bits & 3) | (bits >> 2 & 12)) + 1);
    };
    return makeMix(rop2Of(rop), rop2Of(rop >> 8));
}

constexpr bool needsBrush(MIX mix) {
    return usesBrush(rop4Of(mix)) || usesMask(rop4Of(mix));
}

/// How a device's pixel values are combined.
using Combiner = ColorValue (*)(Rop3 rop, ColorValue brush, ColorValue source, ColorValue old);

/// Bit by bit, as on every device but the CoCo.
constexpr ColorValue combineBits(Rop3 rop, ColorValue brush, ColorValue source, ColorValue old) {
    const auto choose = [](ColorValue by, ColorValue ifSet, ColorValue ifClear) {
        return (by & ifSet) | (~by & ifClear);
    };
    const auto byOld = [&](int first) {
        return choose(old, 0U - (rop >> (first + 1) & 1U), 0U - (rop >> first & 1U));
    };
    return choose(brush, choose(source, byOld(6), byOld(4)), choose(source, byOld(2), byOld(0)));
}

} // namespace ddisim
