#pragma once

#include "device/palette.hpp"
#include "device/screen.hpp"
#include "raster/bitmap.hpp"

namespace ddisim {

/// A surface that has bits, seen through the driver's palette.
class BitmapScreen final : public Screen {
public:
    BitmapScreen(const BitmapView& bits, Palette palette)
        : bits_(bits), format_{bits.depth, std::move(palette)} {}

    [[nodiscard]] ColorValue valueOf(Color color) const override { return format_.valueOf(color); }
    [[nodiscard]] Color colorOf(ColorValue value) const override { return format_.colorOf(value); }
    void decode(Pixel start, std::span<ColorValue> values) const override {
        bits_.read(start, values);
    }
    [[nodiscard]] std::pair<int, int> extentOtherThan(ColorValue value, int y,
                                                      int /*width*/) const override {
        return extentIn(bits_, value, y);
    }
    void clear(Color color) override { bits_.fill(valueOf(color)); }
    [[nodiscard]] Bytes memory() const override { return packedRows(bits_); }

private:
    BitmapView bits_;
    PixelFormat format_;
};

} // namespace ddisim
