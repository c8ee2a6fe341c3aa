#include "reference/bitmap/bitmap.hpp"

#include <algorithm>
#include <bit>

namespace reference {
namespace {

/// A narrow field drops the byte's low bits, and a wide one has zeros below it.
uint32_t intoField(uint8_t byte, uint32_t mask) {
    return (uint32_t{byte} << 24 >> std::countl_zero(mask)) & mask;
}

/// The field's top 8 bits. A narrow field is repeated until there are that many.
uint8_t outOfField(uint32_t value, uint32_t mask) {
    const uint32_t atTop = (value & mask) << std::countl_zero(mask);
    uint32_t repeated = 0;
    for (int shift = 0; shift < 8; shift += std::popcount(mask)) {
        repeated |= atTop >> shift;
    }
    return static_cast<uint8_t>(repeated >> 24);
}

} // namespace

uint32_t Format::valueOf(Colour colour) const {
    if (colour.index) {
        return *colour.index < table.size() ? *colour.index : 0;
    }
    const Rgb rgb = colour.rgb;
    if (table.empty()) {
        return intoField(rgb.r, masks[0]) | intoField(rgb.g, masks[1]) | intoField(rgb.b, masks[2]);
    }
    const auto nearest = std::ranges::min_element(
        table, {}, [rgb](Rgb entry) { return squaredDistance(entry, rgb); });
    return static_cast<uint32_t>(nearest - table.begin());
}

Rgb Format::colourOf(uint32_t value) const {
    if (!table.empty()) {
        return table.at(value);
    }
    return {outOfField(value, masks[0]), outOfField(value, masks[1]), outOfField(value, masks[2])};
}

Bitmap Bitmap::white(int width, int height, const Format& format) {
    const auto count = static_cast<size_t>(int64_t{width} * height);
    return {width, height, format, std::vector(count, format.valueOf({kWhiteRgb}))};
}

void Bitmap::mix(Pixel pixel, uint32_t value, int rop2) {
    const uint32_t allBits = ~uint32_t{0} >> (32 - format.depth);
    values.at(indexOf(pixel)) = applyRop2(rop2, value, at(pixel)) & allBits;
}

} // namespace reference
