#pragma once

#include "device/palette.hpp"
#include "device/screen.hpp"
#include "raster/bitmap.hpp"

namespace ddisim {

/// A surface that has bits, seen through the driver's palette.
class BitmapScreen final : public Screen {
public:
    BitmapScreen(const BitmapView& bits, Palette palette)
        : bits_(bits), palette_(std::move(palette)) {}

    [[nodiscard]] ColorValue valueOf(Color color) const override {
        return palette_.valueOf(color, bits_.depth);
    }
    [[nodiscard]] Color colorOf(ColorValue value) const override { return palette_.colorOf(value); }
    void decode(Pixel start, std::span<ColorValue> values) const override {
        bits_.read(start, values);
    }
    void clear(Color color) override { bits_.fill(valueOf(color)); }

    /// Top row first, without padding.
    [[nodiscard]] Bytes memory() const override {
        Bytes bytes;
        bytes.reserve(bits_.row(0).size() * static_cast<std::size_t>(bits_.size.height));
        for (int y = 0; y < bits_.size.height; ++y) {
            const std::span<const std::uint8_t> row = bits_.row(y);
            bytes.insert(bytes.end(), row.begin(), row.end());
        }
        return bytes;
    }

private:
    BitmapView bits_;
    Palette palette_;
};

} // namespace ddisim
