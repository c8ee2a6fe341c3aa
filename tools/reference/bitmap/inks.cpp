#include "reference/bitmap/inks.hpp"

#include <algorithm>

namespace reference {
namespace {

Pixel inTile(Pixel pixel, int width, int height) {
    return {(pixel.x % width + width) % width, (pixel.y % height + height) % height};
}

/// From 0 to 63.
int ditherRank(Pixel pixel) {
    constexpr std::array<std::array<int, 8>, 8> kRanks{{{0, 32, 8, 40, 2, 34, 10, 42},
                                                        {48, 16, 56, 24, 50, 18, 58, 26},
                                                        {12, 44, 4, 36, 14, 46, 6, 38},
                                                        {60, 28, 52, 20, 62, 30, 54, 22},
                                                        {3, 35, 11, 43, 1, 33, 9, 41},
                                                        {51, 19, 59, 27, 49, 17, 57, 25},
                                                        {15, 47, 7, 39, 13, 45, 5, 37},
                                                        {63, 31, 55, 23, 61, 29, 53, 21}}};
    const auto [x, y] = inTile(pixel, 8, 8);
    return kRanks[static_cast<size_t>(y)][static_cast<size_t>(x)];
}

/// From 0 to 255: four copies of the ranks above, interleaved.
int fineDitherRank(Pixel pixel) {
    constexpr std::array<std::array<int, 2>, 2> kQuarters{{{0, 2}, {3, 1}}};
    const auto [x, y] = inTile(pixel, 16, 16);
    return 4 * ditherRank(pixel) +
           kQuarters[static_cast<size_t>(y / 8)][static_cast<size_t>(x / 8)];
}

/// White is 255 * 256.
int brightnessOf(Rgb rgb) {
    return 77 * rgb.r + 151 * rgb.g + 28 * rgb.b;
}

bool isOnHatch(HatchBrush::Lines lines, Pixel pixel) {
    const auto [x, y] = inTile(pixel, 8, 8);
    const std::array<bool, 6> byKind{y == 3,     x == 4,           x == y,
                                     x + y == 7, y == 3 || x == 4, x == y || x + y == 7};
    return byKind.at(static_cast<size_t>(lines));
}

Rgb coarsened(Rgb rgb) {
    const auto coarse = [](uint8_t channel) { return static_cast<uint8_t>((channel & 0xf8) | 4); };
    return {coarse(rgb.r), coarse(rgb.g), coarse(rgb.b)};
}

} // namespace

uint32_t Inks::line(Colour colour, const Format& format) const {
    if (format.depth > 1 || colour.index || std::ranges::count(format.table, colour.rgb) > 0) {
        return format.valueOf(colour);
    }
    // On one bit, any colour but the background's own must show against it.
    const uint32_t paper = format.valueOf(background);
    return colour == background ? paper : 1 - paper;
}

std::optional<uint32_t> Inks::gap(Colour colour, const Format& format) const {
    if (!opaque) {
        return std::nullopt;
    }
    if (format.depth > 1) {
        return format.valueOf(background);
    }
    return colour == background ? line(colour, format) : 1 - line(colour, format);
}

std::optional<uint32_t> Inks::area(const Brush& brush, Pixel pixel, const Format& format) const {
    const Pixel inBrush{pixel.x - brushOrigin.x, pixel.y - brushOrigin.y};
    if (const auto* colour = std::get_if<Colour>(&brush)) {
        return solid(*colour, inBrush, format);
    }
    if (const auto* hatch = std::get_if<HatchBrush>(&brush)) {
        return isOnHatch(hatch->lines, inBrush) ? line(hatch->colour, format)
                                                : gap(hatch->colour, format);
    }
    if (const auto* tile = std::get_if<Bitmap>(&brush)) {
        return pattern(*tile, inBrush, format);
    }
    return std::nullopt;
}

uint32_t Inks::solid(Colour colour, Pixel inBrush, const Format& format) const {
    if (!format.isPlainMono || colour.index) {
        return line(colour, format);
    }
    const int level = ((brightnessOf(colour.rgb) >> 8) + 1) >> 2;
    return ditherRank(inBrush) < level ? 1 : 0;
}

uint32_t Inks::pattern(const Bitmap& tile, Pixel inBrush, const Format& format) const {
    const Pixel place = inTile(inBrush, tile.width, tile.height);
    const uint32_t value = tile.at(place);
    if (tile.format.isPlainMono) {
        return format.isPlainMono ? value : format.valueOf(value == 0 ? text : background);
    }
    const bool hasMasks = tile.format.table.empty();
    if (hasMasks && tile.format.depth == format.depth && tile.format.masks == format.masks) {
        return value;
    }
    const Rgb rgb = tile.format.colourOf(value);
    if (format.depth == 1) {
        const bool white = fineDitherRank(place) + brightnessOf(rgb) / 255 >= 256;
        return format.valueOf({white ? kWhiteRgb : kBlackRgb});
    }
    return format.valueOf({hasMasks && format.depth == 8 ? coarsened(rgb) : rgb});
}

} // namespace reference
