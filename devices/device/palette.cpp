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

ULONG shiftedField(ULONG level, ULONG mask) {
    return level << 24 >> std::countl_zero(mask) & mask;
}

ULONG shiftedLevel(ULONG value, ULONG mask) {
    ULONG level = (value & mask) << std::countl_zero(mask);
    for (int bits = std::popcount(mask); bits < 8; bits *= 2) {
        level |= level >> bits;
    }
    return level >> 24;
}

} // namespace

Palette::Palette(const Masks& masks, Fields fields) : masks_(masks), fields_(fields) {
    for (const ULONG mask : masks) {
        if (mask == 0 || (topOf(mask) & (topOf(mask) + 1)) != 0) {
            std::ostringstream hex;
            hex << std::hex << std::showbase << mask;
            throw CallError("the palette's mask " + hex.str() + " is not one stretch of bits");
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
    return Palette(depth == 16 ? kFiveFiveFive : kBlueLowest);
}

ColorValue Palette::valueOf(Color color, int depth) const {
    if (!entries_.empty()) {
        const std::size_t usable = std::min(entries_.size(), std::size_t{1} << std::min(depth, 16));
        return nearestIn(std::span(entries_).first(usable), color);
    }
    const auto field = [this](ULONG level, ULONG mask) {
        return fields_ == Fields::Shifted
                   ? shiftedField(level, mask)
                   : rescaled(level, 255, topOf(mask)) << std::countr_zero(mask);
    };
    return field(color.red, masks_[0]) | field(color.green, masks_[1]) |
           field(color.blue, masks_[2]);
}

Color Palette::colorOf(ColorValue value) const {
    if (!entries_.empty()) {
        return value < entries_.size() ? colorOfRef(entries_[value]) : kBlack;
    }
    const auto level = [this, value](ULONG mask) {
        return static_cast<std::uint8_t>(
            fields_ == Fields::Shifted
                ? shiftedLevel(value, mask)
                : rescaled((value & mask) >> std::countr_zero(mask), topOf(mask), 255));
    };
    return {level(masks_[0]), level(masks_[1]), level(masks_[2])};
}

} // namespace ddisim
