#include "win32/colors.hpp"

#include "players/win32_values.hpp"

#include <algorithm>
#include <bit>

namespace ddisim::win32 {
namespace {

constexpr COLORREF kIndexBits = 0xFFFF;

bool isTableIndex(COLORREF color) {
    return (color & ~kIndexBits) == DIBINDEX(0);
}

/// An index that has no entry gives black.
Color plainColorOf(COLORREF color) {
    if ((color & PALETTEINDEX(0)) != 0) {
        const std::size_t index = color & kIndexBits;
        return index < kSystemPalette.size() ? Color::hex(kSystemPalette.at(index)) : kBlack;
    }
    return isTableIndex(color) ? kBlack : colorOfBgr(color);
}

std::uint32_t nearestEntry(std::span<const Color> table, Color color) {
    const auto distance = [color](Color entry) {
        const auto square = [](int n) { return n * n; };
        return square(entry.red - color.red) + square(entry.green - color.green) +
               square(entry.blue - color.blue);
    };
    return static_cast<std::uint32_t>(std::ranges::min_element(table, {}, distance) -
                                      table.begin());
}

/// The level's top bits, under the mask.
std::uint32_t fieldOf(std::uint8_t level, std::uint32_t mask) {
    return std::uint32_t{level} << 24 >> std::countl_zero(mask) & mask;
}

/// The field's bits are repeated, so that all ones give 255.
std::uint8_t levelOf(std::uint32_t value, std::uint32_t mask) {
    std::uint32_t level = (value & mask) << std::countl_zero(mask);
    for (int bits = std::popcount(mask); bits < 8; bits *= 2) {
        level |= level >> bits;
    }
    return static_cast<std::uint8_t>(level >> 24);
}

} // namespace

Color inkOf(COLORREF color, const PixelPacking* bitmap) {
    const Color plain = plainColorOf(color);
    if (!hasCodedInk(bitmap)) {
        return plain;
    }
    if (bitmap->masks) {
        const auto [red, green, blue] = *bitmap->masks;
        return Color::hex(fieldOf(plain.red, red) | fieldOf(plain.green, green) |
                          fieldOf(plain.blue, blue));
    }
    if (isTableIndex(color)) {
        const std::uint32_t index = color & kIndexBits;
        return Color::hex(index < bitmap->table.size() ? index : 0);
    }
    return Color::hex(nearestEntry(bitmap->table, plain));
}

COLORREF colorOfInk(Color ink, const PixelPacking* bitmap) {
    if (!hasCodedInk(bitmap)) {
        return bgrOf(ink);
    }
    const std::uint32_t value = ink.toHex();
    if (bitmap->masks) {
        const auto [red, green, blue] = *bitmap->masks;
        return bgrOf({levelOf(value, red), levelOf(value, green), levelOf(value, blue)});
    }
    return value < bitmap->table.size() ? bgrOf(bitmap->table[value]) : 0;
}

} // namespace ddisim::win32
