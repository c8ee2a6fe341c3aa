#pragma once

#include "device/colors.hpp"
#include "device/video_card.hpp"

#include <algorithm>

namespace ddisim {

/// A card whose driver has set its own colours. A pen's value comes from the palette that the
/// driver gave GDI, and a pixel's colour from the card, so the picture shows it if the two
/// disagree.
class CardScreen final : public Screen {
public:
    /// The format's depth is not the card's if the driver draws on a shadow that it converts.
    CardScreen(VideoCard& card, PixelFormat format) : card_(card), format_(std::move(format)) {}

    [[nodiscard]] bool converts() const {
        return format_.depth != static_cast<int>(card_.cBitsPerPixel);
    }

    [[nodiscard]] ColorValue valueOf(Color color) const override { return format_.valueOf(color); }
    [[nodiscard]] Color colorOf(ColorValue value) const override {
        return converts() ? format_.colorOf(value) : card_.colorOf(value);
    }
    void decode(Pixel start, std::span<ColorValue> values) const override {
        card_.decode(start, values);
        if (converts()) {
            std::ranges::for_each(
                values, [&](ColorValue& value) { value = valueOf(card_.colorOf(value)); });
        }
    }
    [[nodiscard]] std::pair<int, int> extentOtherThan(ColorValue value, int y,
                                                      int width) const override {
        return card_.extentOtherThan(converts() ? cardsValueOf(colorOf(value)) : value, y, width);
    }
    void clear(Color color) override {
        card_.fill(converts() ? cardsValueOf(color) : valueOf(color));
        for (const BitmapView& shadow : findShadows()) {
            shadow.fill(valueOf(color));
        }
    }
    [[nodiscard]] Bytes memory() const override { return card_.memory(); }
    [[nodiscard]] const Palette& palette() const { return format_.palette; }

    /// The driver's bitmaps that hold copies of the screen. They are cleared with it.
    std::function<std::vector<BitmapView>()> findShadows;

private:
    /// By the colours that the card has been loaded with.
    [[nodiscard]] ColorValue cardsValueOf(Color color) const {
        if (card_.cColors == 0) {
            return card_.valueOf(color);
        }
        std::vector<COLORREF> loaded;
        for (ColorValue value = 0; value < card_.cColors; ++value) {
            loaded.push_back(refOf(card_.colorOf(value)));
        }
        return nearestIn(loaded, color);
    }

    VideoCard& card_;
    PixelFormat format_;
};

} // namespace ddisim
