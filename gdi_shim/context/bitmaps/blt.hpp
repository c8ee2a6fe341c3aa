// Bitmaps and gradients, for every way in. A blt copies a block of pixels.
#pragma once

#include "context/context.hpp"
#include "objects/dib.hpp"

namespace ddisim {

/// A corner and a size, either of whose parts may be negative to mirror what is in it.
struct BltRect {
    WorldPoint corner;
    WorldPoint size;
};

/// Three corners of a parallelogram: where the source's first corner goes, and the ends of its top
/// and of its left side.
using BltPlace = std::array<WorldPoint, 3>;

inline BltPlace placeOf(const BltRect& rect) {
    const auto [x, y] = rect.corner;
    return {{{x, y}, {x + rect.size.x, y}, {x, y + rect.size.y}}};
}

inline constexpr std::uint32_t kCopySource = 0x00CC'0020;

struct BltCall {
    /// AlphaBlend's.
    struct Blend {
        std::uint8_t opacity;
        bool hasAlpha; ///< Whether the source has its own, by which its colours are multiplied.
    };
    /// A monochrome bitmap that is laid over the source, and repeats.
    struct Mask {
        const Bitmap* bitmap;
        Pixel origin;         ///< Its pixel that lies on the source's first corner.
        ColorValue drawn = 1; ///< Only pixels under this bit are drawn.
    };

    BltPlace place; ///< In logical units.
    const Bitmap& source;
    BltRect from; ///< In the source's pixels, counted from its top.
    std::uint32_t rop3 = kCopySource;

    /// What becomes white on a monochrome bitmap, when the source has colours.
    std::optional<Color> sourceBackground = {};
    std::optional<Color> transparent = {};
    std::optional<Blend> blend = {};
    std::optional<Mask> mask = {};
};

void blt(Context& context, const BltCall& given);

/// StretchDIBits, which counts a bottom-up source's y from the bottom.
void stretchDib(Context& context, const BltRect& to, const Bitmap& source, BltRect from,
                std::uint32_t rop3);
/// SetDIBitsToDevice. The bitmap holds the rows from `firstRow` up, and `from` counts from the
/// bottom of the whole. `unit` is the size of one of its pixels in logical units.
void copyDibRows(Context& context, WorldPoint corner, WorldPoint unit, const Bitmap& rows,
                 double firstRow, BltRect from);
/// The size of the reference device's pixel in logical units, along each of the two axes.
WorldPoint pixelInLogicalUnits(const Context& context);

/// A rectangle of a DC, as the source of BitBlt or StretchBlt.
class DcSource {
public:
    /// If it `isTarget` too, its pixels are copied before any is drawn over.
    DcSource(Context& source, const BltRect& from, bool isTarget);

    void bltTo(Context& target, const BltRect& to, std::uint32_t rop3) const;

private:
    std::shared_ptr<const Bitmap> bitmap_; ///< Null if the rectangle is off the surface.
    BltRect from_;
    Color background_;
};

struct GradientCorner {
    WorldPoint point;
    Color color;
};
void fillGradient(Context& context, const std::array<GradientCorner, 3>& triangle);
/// From the first corner's colour to the second's.
void fillGradient(Context& context, GradientCorner first, GradientCorner second, bool downward);

} // namespace ddisim
