#pragma once

#include "context/context.hpp"

#include <unordered_map>

namespace ddisim {

/// The values that a picture's colours become on a surface. A device with few colours gets an
/// ordered dither, which depends only on the pixel, so that no clip or route can change it.
class PictureInks {
public:
    explicit PictureInks(const Context& context);

    ColorValue valueOf(Color color, Pixel at);
    /// Whether a bitmap of this format has the surface's own values.
    [[nodiscard]] bool isOwn(const PixelFormat& format) const;

private:
    static constexpr int kShareBits = 2; ///< The dither's tile is 4 by 4.
    using Mixture = std::array<std::uint8_t, 16>;

    [[nodiscard]] Mixture mixtureFor(Color color) const;

    const Screen& screen_;
    const Bitmap* target_;
    const PixelFormat& device_;
    std::unordered_map<std::uint32_t, Mixture> mixtures_;
};

/// Sends the pixels of an area down the ladder, a strip at a time. valueAt(pixel) gives the
/// surface's own value, or nothing to leave the pixel alone.
template <class ValueAt>
void writePixels(Context& context, const Rect& area, std::uint32_t rop3, ValueAt&& valueAt) {
    constexpr int kStripPixels = 1 << 20;
    const int rows = area.empty() ? 1 : std::max(kStripPixels / area.width(), 1);
    for (int top = area.top; top < area.bottom && !area.empty(); top += rows) {
        const Bitmap strip({area.width(), std::min(rows, area.bottom - top)},
                           Bitmap::plainFormat(32), Bitmap::Kind::Section);
        std::vector<Span> drawn;
        generate(strip.view(), [&](Pixel inStrip) {
            const Pixel at{area.left + inStrip.x, top + inStrip.y};
            const std::optional<ColorValue> value = valueAt(at);
            if (value) {
                if (drawn.empty() || drawn.back().y != at.y || drawn.back().right != at.x) {
                    drawn.push_back({at.y, at.x, at.x});
                }
                ++drawn.back().right;
            }
            return value.value_or(0);
        });
        Region within;
        within.append(drawn);
        context.painter.blt(strip.view(), {area.left, top}, rop3, &within);
    }
}

/// A copy of a part of the surface, which must lie on it.
Bitmap copyOfSurface(Context& context, const Rect& area);

} // namespace ddisim
