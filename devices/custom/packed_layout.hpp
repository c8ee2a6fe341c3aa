#pragma once

#include "raster/geometry.hpp"
#include "raster/mix.hpp"

#include <ddisim_hardware.h>

namespace ddisim {

/// Where a custom device keeps each pixel. Memory starts at address 0, and only a row's or a band's
/// last byte can have bits to spare. A pixel of several bytes has its low byte first.
class PackedLayout {
public:
    explicit PackedLayout(const DDISIM_HARDWARE& hardware)
        : depth_(static_cast<int>(hardware.cBitsPerPixel)), perByte_(std::max(8 / depth_, 1)),
          columns_((hardware.flPacking & DDISIM_PACK_COLUMNS) != 0),
          lowFirst_((hardware.flPacking & DDISIM_PACK_LSB) != 0),
          stride_(static_cast<ULONG>(columns_ ? hardware.sizl.cx
                                              : (hardware.sizl.cx * depth_ + 7) / 8)),
          height_(hardware.sizl.cy) {}

    [[nodiscard]] int depth() const { return depth_; }
    [[nodiscard]] int pixelsPerByte() const { return perByte_; }
    [[nodiscard]] bool packsColumns() const { return columns_; }
    [[nodiscard]] ULONG bytes() const { return addressOf({0, height_ - 1}) + stride_; }

    [[nodiscard]] ULONG addressOf(Pixel pixel) const {
        return columns_
                   ? static_cast<ULONG>(pixel.y / perByte_) * stride_ + static_cast<ULONG>(pixel.x)
                   : static_cast<ULONG>(pixel.y) * stride_ +
                         static_cast<ULONG>(pixel.x * depth_ / 8);
    }

    /// Of a pixel that is smaller than a byte, within its byte.
    [[nodiscard]] int shiftOf(Pixel pixel) const {
        const int place = (columns_ ? pixel.y : pixel.x) & (perByte_ - 1);
        return (lowFirst_ ? place : perByte_ - 1 - place) * depth_;
    }

    /// Calls visit(address, mask, bits) for each byte that holds part of a pixel, with `value` in
    /// its place there.
    template <class Visit>
    void forEachByte(Pixel pixel, ColorValue value, Visit&& visit) const {
        if (depth_ < 8) {
            const unsigned mask = ((1U << depth_) - 1) << shiftOf(pixel);
            visit(addressOf(pixel), mask, value << shiftOf(pixel) & mask);
        }
        // The spare byte of 32 bits takes no part.
        for (unsigned byte = 0; byte < static_cast<unsigned>(std::min(depth_, 24) / 8); ++byte) {
            visit(addressOf(pixel) + byte, 0xFFU, value >> (8 * byte) & 0xFF);
        }
    }

    /// Gathers a pixel from the bytes that byteAt(address) gives.
    template <class ByteAt>
    [[nodiscard]] ColorValue valueAt(Pixel pixel, ByteAt&& byteAt) const {
        ColorValue value = 0;
        forEachByte(pixel, 0,
                    [&, first = addressOf(pixel)](ULONG address, unsigned mask, unsigned /*bits*/) {
                        value |= (byteAt(address) & mask) << (8 * (address - first));
                    });
        return value >> (depth_ < 8 ? shiftOf(pixel) : 0);
    }

private:
    int depth_;
    int perByte_;
    bool columns_;
    bool lowFirst_;
    ULONG stride_; ///< Bytes to the next row or band.
    int height_;
};

} // namespace ddisim
