#pragma once

#include "raster/mix.hpp"

#include <array>
#include <vector>

namespace ddisim {

/// The palette that eight bits start with: 3 bits of red, 3 of green and 2 of blue.
inline constexpr auto kThreeThreeTwo = [] {
    std::array<COLORREF, 256> colors{};
    for (ULONG i = 0; i < colors.size(); ++i) {
        colors.at(i) = RGB(((i >> 5) * 255 + 3) / 7, ((i >> 2 & 7) * 255 + 3) / 7, (i & 3) * 85);
    }
    return colors;
}();

/// How a surface's values stand for colours: by a table, or by a field of bits for each channel.
class Palette {
public:
    using Masks = std::array<ULONG, 3>; ///< Red, green and blue.
    static constexpr Masks kBlueLowest{0xFF0000, 0x00FF00, 0x0000FF};
    static constexpr Masks kRedLowest{0x0000FF, 0x00FF00, 0xFF0000};
    static constexpr Masks kFiveSixFive{0xF800, 0x07E0, 0x001F};

    static constexpr Masks kFiveFiveFive{0x7C00, 0x03E0, 0x001F};

    /// How a channel's eight bits meet a field of another width.
    enum class Fields {
        Scaled,  ///< To the nearest, both ways, as on a device.
        Shifted, ///< As in a program's bitmap: low bits drop, and come back as copies of the high.
    };

    explicit Palette(std::vector<COLORREF> entries) : entries_(std::move(entries)) {}
    /// Throws unless each mask is one stretch of bits.
    explicit Palette(const Masks& masks, Fields fields = Fields::Scaled);

    /// For a driver that gives no palette. Throws at a depth that has no usual one.
    static Palette usualFor(int depth);

    /// The nearest colour that a pixel of this many bits can hold.
    [[nodiscard]] ColorValue valueOf(Color color, int depth) const;
    [[nodiscard]] Color colorOf(ColorValue value) const;
    /// Empty unless it is a table.
    [[nodiscard]] const std::vector<COLORREF>& entries() const { return entries_; }

    /// All zero if it is a table.
    [[nodiscard]] const Masks& masks() const { return masks_; }

    bool operator==(const Palette&) const = default;

private:
    std::vector<COLORREF> entries_;
    Masks masks_{};
    Fields fields_ = Fields::Scaled;
};

struct PixelFormat {
    int depth;
    Palette palette;

    [[nodiscard]] ColorValue valueOf(Color color) const { return palette.valueOf(color, depth); }
    [[nodiscard]] Color colorOf(ColorValue value) const { return palette.colorOf(value); }

    bool operator==(const PixelFormat&) const = default;
};

} // namespace ddisim
