#include "device/palette.hpp"

#include "device/colors.hpp"

#include <ddisim/error.hpp>

#include <bit>
#include <sstream>

namespace ddisim {
namespace {

/// From one range that starts at 0 to another, to the nearest.
ULONG rescaled(ULONG value, ULONG fromTop, ULONG toTop) {
    return static_cast<ULONG>((std::uint64_t{value} * toTop + fromTop / 2) / fromTop);
}

ULONG topOf(ULONG mask) {
    return mask >> std::countr_zero(mask);
}

} // namespace

Palette::Palette(const Masks& masks) : masks_(masks) {
    for (const ULONG mask : masks) {
        if (mask == 0 || !std::has_single_bit(topOf(mask) + 1)) {
            std::ostringstream hex;
            hex << std::hex << std::showbase << mask;
            throw Error("the palette's mask " + hex.str() + " is not one stretch of bits");
        }
    }
}

Palette Palette::usualFor(int depth) {
    if (depth == 1) {
        return Palette(std::vector{refOf(kBlack), refOf(kWhite)});
    }
    if (depth <= 8) {
        throw Error(
            "its surface has " + std::to_string(depth) +
            " bits a pixel, but DEVINFO.hpalDefault is not a palette from EngCreatePalette");
    }
    return Palette(depth == 16 ? Masks{0x7C00, 0x03E0, 0x001F} : kBlueLowest);
}

ColorValue Palette::valueOf(Color color, int depth) const {
    if (!entries_.empty()) {
        const std::size_t usable = std::min(entries_.size(), std::size_t{1} << std::min(depth, 16));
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
