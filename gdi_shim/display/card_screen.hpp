#pragma once

#include "device/video_card.hpp"

namespace ddisim {

/// A card whose driver has set its own colours. A pen's value comes from the palette that the
/// driver gave GDI, and a pixel's colour from the card, so the picture shows it if the two
/// disagree.
class CardScreen final : public Screen {
public:
    CardScreen(VideoCard& card, Palette palette) : card_(card), palette_(std::move(palette)) {}

    [[nodiscard]] ColorValue valueOf(Color color) const override {
        return palette_.valueOf(color, static_cast<int>(card_.cBitsPerPixel));
    }
    [[nodiscard]] Color colorOf(ColorValue value) const override { return card_.colorOf(value); }
    void decode(Pixel start, std::span<ColorValue> values) const override {
        card_.decode(start, values);
    }
    void clear(Color color) override { card_.fill(valueOf(color)); }
    [[nodiscard]] Bytes memory() const override { return card_.memory(); }
    [[nodiscard]] const Palette& palette() const { return palette_; }

private:
    VideoCard& card_;
    Palette palette_;
};

} // namespace ddisim
