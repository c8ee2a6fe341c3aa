// Which value a pen or a brush brings to each pixel of a bitmap, before the raster operation.
#pragma once

#include "reference/bitmap/bitmap.hpp"

#include <variant>

namespace reference {

struct NullBrush {};

struct HatchBrush {
    /// In the order of Win32's HS_* constants.
    enum class Lines { Horizontal, Vertical, Falling, Rising, Cross, DiagonalCross };

    Lines lines;
    Colour colour;
};

/// A colour is a solid brush, and a bitmap is a pattern.
using Brush = std::variant<NullBrush, Colour, HatchBrush, Bitmap>;

/// What a device context adds to a pen or a brush when it draws.
struct Inks {
    Colour text = {kBlackRgb};
    Colour background = {kWhiteRgb};
    bool opaque = true;
    Pixel brushOrigin = {0, 0};

    /// For a pen, or the lines of a hatch.
    uint32_t line(Colour colour, const Format& format) const;
    /// For the gaps of a style or a hatch of that colour. Empty if they are left alone.
    std::optional<uint32_t> gap(Colour colour, const Format& format) const;
    /// Empty where the brush leaves the pixel alone.
    std::optional<uint32_t> area(const Brush& brush, Pixel pixel, const Format& format) const;

private:
    uint32_t solid(Colour colour, Pixel inBrush, const Format& format) const;
    uint32_t pattern(const Bitmap& tile, Pixel inBrush, const Format& format) const;
};

} // namespace reference
