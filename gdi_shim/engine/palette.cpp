#include "device/colors.hpp"
#include "engine/engine.hpp"

#include <ddisim/error.hpp>

#include <bit>

namespace ddisim {
namespace {

constexpr Palette::Masks kBlueLowest{0xFF0000, 0x00FF00, 0x0000FF};
constexpr Palette::Masks kRedLowest{0x0000FF, 0x00FF00, 0xFF0000};

/// From one range that starts at 0 to another, to the nearest.
ULONG rescaled(ULONG value, ULONG fromTop, ULONG toTop) {
    return static_cast<ULONG>((std::uint64_t{value} * toTop + fromTop / 2) / fromTop);
}

ULONG topOf(ULONG mask) {
    return mask >> std::countr_zero(mask);
}

Palette paletteOf(ULONG mode, std::span<const ULONG> entries, const Palette::Masks& masks) {
    switch (mode) {
    case PAL_INDEXED:
        if (entries.empty()) {
            throw Error("an indexed palette needs colours");
        }
        return Palette(std::vector(entries.begin(), entries.end()));
    case PAL_BITFIELDS:
        return Palette(masks);
    case PAL_RGB:
        return Palette(kRedLowest);
    case PAL_BGR:
        return Palette(kBlueLowest);
    default:
        throw Error(fmt::format("{} is not a palette mode", mode));
    }
}

} // namespace

Palette::Palette(const Masks& masks) : masks_(masks) {
    for (const ULONG mask : masks) {
        if (mask == 0 || !std::has_single_bit(topOf(mask) + 1)) {
            throw Error(fmt::format("the palette's mask {:#x} is not one stretch of bits", mask));
        }
    }
}

Palette Palette::usualFor(int depth) {
    if (depth == 1) {
        return Palette(std::vector{refOf(kBlack), refOf(kWhite)});
    }
    if (depth <= 8) {
        throw Error(fmt::format("its surface has {} bits a pixel, but DEVINFO.hpalDefault is not a "
                                "palette from EngCreatePalette",
                                depth));
    }
    return Palette(depth == 16 ? Masks{0x7C00, 0x03E0, 0x001F} : kBlueLowest);
}

ColorValue Palette::valueOf(Color color, int depth) const {
    if (!entries_.empty()) {
        const std::size_t usable = std::min(entries_.size(), std::size_t{1} << depth);
        return nearestIn(std::span(entries_).first(usable), color);
    }
    const auto field = [](ULONG level, ULONG mask) {
        return rescaled(level, 255, topOf(mask)) << std::countr_zero(mask);
    };
    return field(color.red, masks_[0]) | field(color.green, masks_[1]) |
           field(color.blue, masks_[2]);
}

Color Palette::colorOf(ColorValue value) const {
    if (!entries_.empty()) {
        return value < entries_.size() ? colorOfRef(entries_[value]) : kBlack;
    }
    const auto level = [value](ULONG mask) {
        return static_cast<std::uint8_t>(
            rescaled((value & mask) >> std::countr_zero(mask), topOf(mask), 255));
    };
    return {level(masks_[0]), level(masks_[1]), level(masks_[2])};
}

} // namespace ddisim

using namespace ddisim;

HPALETTE APIENTRY EngCreatePalette(ULONG iMode, ULONG cColors, ULONG* pulColors, FLONG flRed,
                                   FLONG flGreen, FLONG flBlue) {
    return serve(HPALETTE{}, [&](Engine& engine) {
        engine.trace("EngCreatePalette mode {}, {} colours", iMode, cColors);
        const std::span<const ULONG> entries(pulColors, pulColors == nullptr ? 0 : cColors);
        return reinterpret_cast<HPALETTE>(&engine.palettes.add(
            std::make_unique<Palette>(paletteOf(iMode, entries, {flRed, flGreen, flBlue}))));
    });
}

BOOL APIENTRY EngDeletePalette(HPALETTE hpal) {
    return serve(FALSE, [&](Engine& engine) {
        engine.trace("EngDeletePalette");
        return toBool(engine.palettes.remove(hpal) != nullptr);
    });
}
