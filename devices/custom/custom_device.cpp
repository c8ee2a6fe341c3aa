#include "custom/custom_device.hpp"

#include "ega/ega_layout.hpp"
#include "raster/dither.hpp"
#include "raster/limits.hpp"

#include <algorithm>
#include <numeric>

namespace ddisim {
namespace {

std::span<const COLORREF> colorsAt(ULONG depth) {
    static constexpr std::array<COLORREF, 2> kMonochrome{0x000000, 0xFFFFFF};
    static constexpr std::array<COLORREF, 4> kGreys{0x000000, 0x555555, 0xAAAAAA, 0xFFFFFF};
    switch (depth) {
    case 1:
        return kMonochrome;
    case 2:
        return kGreys;
    case 4:
        return ega::kPalette;
    case 8:
        return kThreeThreeTwo;
    default:
        return {};
    }
}

SIZEL inLowestTerms(Size aspect) {
    constexpr int kLargest = 1000; // As for GDIINFO's aspect.
    const int common =
        std::min(aspect.width, aspect.height) < 1 ? 0 : std::gcd(aspect.width, aspect.height);
    if (common == 0 || std::max(aspect.width, aspect.height) / common > kLargest) {
        throw Error("the aspect is " + std::to_string(aspect.width) + ":" +
                    std::to_string(aspect.height) +
                    ", but in lowest terms each side must be from 1 to 1,000");
    }
    return {aspect.width / common, aspect.height / common};
}

/// The fields that describe it.
DDISIM_HARDWARE shapeFor(const DeviceRequest& request) {
    const Size size = request.size;
    limits::checkSurface(size);
    const int depth = request.depth.value_or(1);
    if (std::ranges::count(std::array{1, 2, 4, 8, 16, 24, 32}, depth) == 0) {
        throw Error("a custom device has 1, 2, 4, 8, 16, 24 or 32 bits a pixel, not " +
                    std::to_string(depth));
    }
    const Packing packing = request.packing.value_or(Packing::Rows);
    if (packing < Packing::Rows || packing > Packing::ColumnsLsb) {
        throw Error("the packing is not a known one");
    }
    if (depth >= 8 && packing != Packing::Rows) {
        throw Error("a packing says how pixels share a byte, and at a depth of " +
                    std::to_string(depth) + " none do; give rows, or a depth of 1, 2 or 4");
    }
    DDISIM_HARDWARE shape{};
    shape.sizl = {size.width, size.height};
    const auto [width, height] = shape.sizlAspect =
        inLowestTerms(request.aspect.value_or(Size{1, 1}));
    const auto [x, y, den] =
        request.styleSteps.value_or(StyleSteps{width, height, 3 * std::max(width, height)});
    if (std::min({x, y, den}) < 1 || std::max({x, y, den}) > 0xFFFF) {
        throw Error("each style step must be from 1 to 65535");
    }
    shape.xStyleStep = x;
    shape.yStyleStep = y;
    shape.denStyleStep = den;
    shape.cBitsPerPixel = static_cast<ULONG>(depth);
    shape.flPacking = static_cast<FLONG>(packing);
    return shape;
}

} // namespace

CustomDevice::CustomDevice(const DeviceRequest& request) : CustomDevice(shapeFor(request)) {}

CustomDevice::CustomDevice(const DDISIM_HARDWARE& shape)
    : Device({DDISIM_CUSTOM,
              {shape.sizl.cx, shape.sizl.cy},
              {shape.sizlAspect.cx, shape.sizlAspect.cy},
              {shape.xStyleStep, shape.yStyleStep, shape.denStyleStep},
              colorsAt(shape.cBitsPerPixel),
              {0, PackedLayout(shape).bytes()}}),
      layout_(shape),
      palette_(cColors != 0
                   ? Palette(std::vector(pColors, pColors + cColors))
                   : Palette(layout_.depth() == 16 ? Palette::kFiveSixFive : Palette::kBlueLowest)),
      bytes_(layout_.bytes()) {
    cBitsPerPixel = shape.cBitsPerPixel;
    flPacking = shape.flPacking;
    connectMemory<CustomDevice>();
    clear(kWhite);
}

/// At one bit, as on the printer, any pen but a white one shows.
ColorValue CustomDevice::valueOf(Color color) const {
    return layout_.depth() == 1 ? (color == kWhite ? 1 : 0)
                                : palette_.valueOf(color, layout_.depth());
}

void CustomDevice::decode(Pixel start, std::span<ColorValue> values) const {
    for (Pixel at = start; ColorValue & value : values) {
        value = layout_.valueAt(at, [&](ULONG address) { return bytes_[address]; });
        ++at.x;
    }
}

// Eight rows hold a whole dither and whole bands, so the rest are copies of them.
void CustomDevice::clear(Color color) {
    const ColorValue solid = valueOf(color);
    const auto clearRows = [&](int top, int bottom) {
        for (int y = top; y < std::min<int>(bottom, sizl.cy); ++y) {
            for (int x = 0; x < sizl.cx; ++x) {
                const ColorValue value =
                    layout_.depth() == 1 ? (isDitherBlack(color, {x, y}) ? 0 : 1) : solid;
                layout_.forEachByte(
                    {x, y}, value, [&](ULONG address, unsigned mask, unsigned bits) {
                        bytes_[address] = static_cast<BYTE>((bytes_[address] & ~mask) | bits);
                    });
            }
        }
    };
    clearRows(0, kDitherSide);
    int y = kDitherSide;
    for (; y + kDitherSide <= sizl.cy; y += kDitherSide) {
        std::copy_n(bytes_.begin(), layout_.addressOf({0, kDitherSide}),
                    bytes_.begin() + layout_.addressOf({0, y}));
    }
    clearRows(y, sizl.cy);
}

} // namespace ddisim
