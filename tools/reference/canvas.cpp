#include "reference/canvas.hpp"

#include <algorithm>
#include <span>
#include <stdexcept>

namespace reference {
namespace {

constexpr int kR2Nop = 11;
constexpr Rgb kCocoBlack{0x26, 0x30, 0x16};

constexpr std::array<uint32_t, 16> kEgaPalette{
    0x000000, 0x0000aa, 0x00aa00, 0x00aaaa, 0xaa0000, 0xaa00aa, 0xaa5500, 0xaaaaaa,
    0x555555, 0x5555ff, 0x55ff55, 0x55ffff, 0xff5555, 0xff55ff, 0xffff55, 0xffffff};

constexpr std::array<uint32_t, 8> kCocoPalette{0x30d200, 0xc1e500, 0x4c3ab4, 0x9a3236,
                                               0xbfc8ad, 0x41af71, 0xc84ef0, 0xd47f00};

Rgb unpack(uint32_t rgb) {
    return {static_cast<uint8_t>(rgb >> 16), static_cast<uint8_t>(rgb >> 8),
            static_cast<uint8_t>(rgb)};
}

/// The lowest index wins a tie.
uint32_t nearestIndex(std::span<const uint32_t> palette, Rgb colour) {
    const auto nearest = std::ranges::min_element(
        palette, {}, [colour](uint32_t entry) { return squaredDistance(unpack(entry), colour); });
    return static_cast<uint32_t>(nearest - palette.begin());
}

uint32_t deviceValue(DeviceKind kind, Rgb colour) {
    switch (kind) {
    case DeviceKind::Dib:
        return static_cast<uint32_t>(colour.r << 16 | colour.g << 8 | colour.b);
    case DeviceKind::Ega:
        return nearestIndex(kEgaPalette, colour);
    case DeviceKind::DotMatrix:
        return colour == kWhiteRgb ? 1 : 0;
    case DeviceKind::Coco:
        return colour == kBlackRgb ? 0 : 1;
    }
    throw std::invalid_argument("unknown device");
}

} // namespace

StyleSteps styleStepsOf(DeviceKind kind) {
    switch (kind) {
    case DeviceKind::Dib:
        return {1, 1, 3};
    case DeviceKind::Ega:
        return {3, 4, 12};
    case DeviceKind::DotMatrix:
        return {1, 2, 6};
    case DeviceKind::Coco:
        return {2, 3, 6};
    }
    throw std::invalid_argument("unknown device");
}

uint32_t applyRop2(int code, uint32_t pen, uint32_t dest) {
    if (code < 1 || code > 16) {
        throw std::invalid_argument("a ROP2 code runs from 1 to 16");
    }
    // One less than the code is a truth table, indexed by 2 * pen + dest.
    const int table = code - 1;
    return ((table & 1) != 0 ? ~pen & ~dest : 0) | ((table & 2) != 0 ? ~pen & dest : 0) |
           ((table & 4) != 0 ? pen & ~dest : 0) | ((table & 8) != 0 ? pen & dest : 0);
}

Canvas::Canvas(DeviceKind kind, int width, int height)
    : kind_(kind), width_(width), height_(height),
      values_(static_cast<size_t>(width) * static_cast<size_t>(height),
              deviceValue(kind, kind == DeviceKind::Coco ? kBlackRgb : kWhiteRgb)),
      cellColours_(kind == DeviceKind::Coco ? values_.size() : 0) {}

void Canvas::plot(Pixel pixel, Rgb pen, int rop2) {
    if (!box().contains(pixel) || rop2 == kR2Nop) {
        return;
    }
    const uint32_t allBits = deviceValue(kind_, kWhiteRgb);
    uint32_t& value = values_[indexOf(pixel)];
    value = applyRop2(rop2, deviceValue(kind_, pen), value) & allBits;
    if (kind_ == DeviceKind::Coco && value == 1 && pen != kBlackRgb) {
        cellColours_[cellOf(pixel)] = nearestIndex(kCocoPalette, pen);
    }
}

Rgb Canvas::at(Pixel pixel) const {
    if (!box().contains(pixel)) {
        throw std::out_of_range("the pixel is off the canvas");
    }
    const uint32_t value = values_[indexOf(pixel)];
    switch (kind_) {
    case DeviceKind::Dib:
        return unpack(value);
    case DeviceKind::Ega:
        return unpack(kEgaPalette[value]);
    case DeviceKind::DotMatrix:
        return value == 1 ? kWhiteRgb : kBlackRgb;
    case DeviceKind::Coco:
        return value == 1 ? unpack(kCocoPalette[cellColours_[cellOf(pixel)]]) : kCocoBlack;
    }
    throw std::invalid_argument("unknown device");
}

size_t Canvas::indexOf(Pixel pixel) const {
    return static_cast<size_t>(int64_t{pixel.y} * width_ + pixel.x);
}

size_t Canvas::cellOf(Pixel pixel) const {
    return indexOf({pixel.x - pixel.x % 2, pixel.y - pixel.y % 2});
}

} // namespace reference
