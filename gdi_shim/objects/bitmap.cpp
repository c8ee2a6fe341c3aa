#include "objects/bitmap.hpp"

#include <ddisim/error.hpp>

#include <fmt/format.h>

#include <algorithm>

namespace ddisim {

void checkBitmapSize(std::int64_t width, std::int64_t height) {
    if (std::min(width, height) < 1 || std::max(width, height) > limits::kSurfaceSide) {
        throw CallError(fmt::format(
            "a bitmap of {}x{} is outside the limit of 1 to 16,384 pixels a side", width, height));
    }
}

Bitmap::Bitmap(Size size, PixelFormat format, Kind kind, bool bottomUp)
    : size_(size), format_(std::move(format)), kind_(kind), bottomUp_(bottomUp) {
    checkBitmapSize(size.width, size.height);
    bytes_.resize(static_cast<std::size_t>(strideOf(size.width, format_.depth)) *
                  static_cast<std::size_t>(size.height));
}

Bitmap Bitmap::monochrome(Size size) {
    return {size, plainFormat(1), Kind::Plain};
}

Bitmap Bitmap::of(const Picture& picture) {
    Bitmap bitmap(picture.size(), plainFormat(32), Kind::Section);
    generate(bitmap.view(), [&](Pixel at) { return picture.at(at).toHex(); });
    return bitmap;
}

PixelFormat Bitmap::plainFormat(int depth) {
    if (depth <= 8) {
        return {depth, Palette::usualFor(1)};
    }
    return {depth, Palette(depth == 16 ? Palette::kFiveSixFive : Palette::kBlueLowest,
                           Palette::Fields::Shifted)};
}

BitmapView Bitmap::view() const {
    const std::ptrdiff_t stride = strideOf(size_.width, format_.depth);
    auto* first = const_cast<std::uint8_t*>(bytes_.data());
    return {bottomUp_ ? first + stride * (size_.height - 1) : first, bottomUp_ ? -stride : stride,
            format_.depth, size_};
}

PixelFormat Bitmap::formatUnder(const LogicalPalette& palette) const {
    const std::vector<COLORREF>& table = format_.palette.entries();
    return table.empty() ? format_ : PixelFormat{format_.depth, Palette(palette.lookedUp(table))};
}

Picture Bitmap::picture(const LogicalPalette& palette) const {
    const PixelFormat format = formatUnder(palette);
    const BitmapView bits = view();
    Picture picture(size_);
    for (int y = 0; y < size_.height; ++y) {
        std::ranges::generate(picture.row(y), [&, x = 0]() mutable {
            return format.colorOf(bits.at({x++, y}));
        });
    }
    return picture;
}

void copyPixels(const Bitmap& from, Bitmap& to, int top, const LogicalPalette& palette) {
    const PixelFormat source = from.formatUnder(palette);
    const PixelFormat target = to.formatUnder(palette);
    const bool alike = source == target;
    const BitmapView in = from.view();
    const BitmapView out = to.view();
    for (int y = std::max(top, 0); y < std::min(top + in.size.height, out.size.height); ++y) {
        for (int x = 0; x < std::min(in.size.width, out.size.width); ++x) {
            const ColorValue value = in.at({x, y - top});
            out.set({x, y}, alike ? value : target.valueOf(source.colorOf(value)));
        }
    }
}

std::vector<COLORREF> usualColorTable(int depth) {
    if (depth == 4) { // The default palette, less its four pale colours.
        std::vector<COLORREF> table = *LogicalPalette().entries();
        table.erase(table.begin() + 8, table.begin() + 12);
        std::swap(table[7], table[8]);
        return table;
    }
    return depth == 1 ? Palette::usualFor(1).entries()
                      : std::vector(kThreeThreeTwo.begin(), kThreeThreeTwo.end());
}

} // namespace ddisim
