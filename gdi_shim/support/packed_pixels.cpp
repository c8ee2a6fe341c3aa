#include "support/packed_pixels.hpp"

#include "device/colors.hpp"
#include "device/palette.hpp"
#include "raster/bitmap.hpp"

namespace ddisim {
namespace {

Palette paletteFor(const PixelPacking& packing) {
    if (packing.masks) {
        return Palette(*packing.masks);
    }
    std::vector<COLORREF> entries(packing.table.size());
    std::ranges::transform(packing.table, entries.begin(), refOf);
    return entries.empty() ? Palette::usualFor(packing.depth) : Palette(std::move(entries));
}

} // namespace

Picture unpackPixels(std::string_view bytes, const PixelPacking& packing) {
    std::vector<std::uint8_t> copy(bytes.begin(), bytes.end());
    const BitmapView bits{copy.data(), packing.stride(), packing.depth, packing.size};
    const Palette palette = paletteFor(packing);

    const auto [width, height] = packing.size;
    Picture picture(packing.size);
    for (int y = 0; y < height; ++y) {
        for (int x = 0; x < width; ++x) {
            picture.set({x, packing.bottomUp ? height - 1 - y : y},
                        palette.colorOf(bits.at({x, y})));
        }
    }
    return picture;
}

} // namespace ddisim
