// Cosmetic (one pixel wide) lines and their styles.
#pragma once

#include "reference/geometry.hpp"

#include <cstddef>

namespace reference {

/// A pixel along x or y is worth x/den or y/den of a style unit.
struct StyleSteps {
    int x, y, den;
};

/// Solid when there are no lengths and alternate is not set.
struct CosmeticStyle {
    std::vector<int> lengths;
    bool alternate = false;
    bool startGap = false;
};

struct CosmeticPixel {
    Pixel at;
    bool dash;
    int64_t index;  ///< along the major axis, from the segment's first unclipped pixel
    size_t segment; ///< counts through the path, closing segments included
};

struct CosmeticStroke {
    std::vector<CosmeticPixel> pixels;
    uint32_t finalState; ///< reduced by the period; a solid style keeps the state it was given
};

/// Every pixel of the path in the box, gaps included, in drawing order. A state is packed as
/// HIGH << 16 | LOW. Throws on a curve, and on a style whose lengths are all zero.
CosmeticStroke strokeCosmetic(const Path& path, const CosmeticStyle& style, StyleSteps steps,
                              uint32_t packedStartState, Box box);

/// In pixels, from the pixel's centre, curves included; infinite if the path has no segments.
/// Only closed figures have a closing line, so close them all before judging a fill by this.
double distanceToPath(const Path& path, Pixel pixel);

} // namespace reference
