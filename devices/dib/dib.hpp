#pragma once

#include "device/guarded_memory.hpp"
#include "device/video_card.hpp"
#include "raster/bitmap.hpp"

namespace ddisim {

/// A linear frame buffer, top row first, with square pixels. A pixel is 0x00RRGGBB in 32 or 24
/// bits, 5:6:5 in 16, or an index into the DAC in 8.
class Dib final : public VideoCard {
public:
    /// Throws for any other depth.
    Dib(Size size, int depth);

    [[nodiscard]] ColorValue valueOf(Color color) const override {
        return view_.depth >= 24 ? color.toHex() : palette_.valueOf(color, view_.depth);
    }
    [[nodiscard]] Color colorOf(ColorValue value) const override;
    void decode(Pixel start, std::span<ColorValue> values) const override {
        view_.read(start, values);
    }
    [[nodiscard]] std::pair<int, int> extentOtherThan(ColorValue value, int y,
                                                      int /*width*/) const override {
        return extentIn(view_, value, y);
    }
    /// Without the rows' padding.
    [[nodiscard]] Bytes memory() const override;
    [[nodiscard]] const GuardedMemory* mappedMemory() const override { return &bits_; }

    [[nodiscard]] Mode mode() const override;
    void reset() override;
    void fill(ColorValue value) override { view_.fill(value); }
    void setDacEntry(std::size_t index, Color levels) override { dac_.at(index) = levels; }

private:
    GuardedMemory bits_;
    BitmapView view_;
    Palette palette_;
    std::array<Color, 256> dac_{};
};

} // namespace ddisim
