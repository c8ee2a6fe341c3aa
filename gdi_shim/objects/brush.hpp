// Brushes as Win32 makes them. The public Brush is the same type, with plain colours.
#pragma once

#include "objects/bitmap.hpp"

#include <ddisim/brush.hpp>

namespace ddisim {

struct Brush::Source {
    ColorRef color = kBlack;
    std::optional<Bitmap> bitmap = {};
    Picture tile = {}; ///< The bitmap, for Brush::tile().
};

/// The BS_* constants.
enum class BrushStyle : std::uint32_t {
    Solid,
    Null,
    Hatched,
    Pattern,
    DibPattern = 5,
    DibPatternPt,
    Pattern8x8,
};

Brush solidBrush(ColorRef color);
/// The fields of a LOGBRUSH that needs no bitmap.
Brush brushOf(BrushStyle style, ColorRef color, std::uint64_t hatch);
Brush patternBrush(Bitmap tile);

ColorRef colorRefOf(const Brush& brush);

} // namespace ddisim
