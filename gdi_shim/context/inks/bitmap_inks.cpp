// Windows' rules for the colours of a program's own bitmap.
#include "context/inks/inks.hpp"
#include "raster/dither.hpp"

namespace ddisim {
namespace {

/// The ink rule of one bit: a colour that is neither an entry nor the background is the opposite
/// of the background, so that it shows.
ColorValue inkOn(const Bitmap& target, const Shade& ink, const Shade& background) {
    const ColorValue nearest = nearestOn(target, ink);
    if (target.format().depth != 1 || ink.tableIndex ||
        target.format().colorOf(nearest) == ink.color) {
        return nearest;
    }
    return nearestOn(target, background) ^ (ink == background ? 0U : 1U);
}

/// On one bit, the gaps of a style or a hatch are the opposite of its ink, unless that is the
/// background colour.
ColorValue gapsOn(const Bitmap& target, const Shade& ink, const Shade& background) {
    if (target.format().depth != 1) {
        return nearestOn(target, background);
    }
    return inkOn(target, ink, background) ^ (ink == background ? 0U : 1U);
}

Inks solidOnBitmap(const InkRequest& request, const Bitmap& target) {
    if (request.use == InkUse::Nearest) {
        return nearestOn(target, request.color);
    }
    if (request.use == InkUse::Gaps) {
        return gapsOn(target, request.color, request.background);
    }
    const Color color = request.color.color;
    if (!target.isMonochrome() || request.use == InkUse::Pen || request.color.tableIndex ||
        color == kBlack || color == kWhite) {
        return inkOn(target, request.color, request.background);
    }
    const int level = ((weightedSum(color) >> 8) + 1) >> 2;
    return makePattern({kDitherSide, kDitherSide}, {0, 1},
                       [level](Pixel at) { return bayerThreshold(at, 3) < level; });
}

/// What a pixel of a pattern with colours becomes.
ColorValue converted(Color color, Pixel at, const PixelFormat& from, const PixelFormat& to) {
    if (to.depth == 1) { // A dither of 16 by 16.
        return to.valueOf(bayerThreshold(at, 4) + weightedSum(color) / 255 >= 256 ? kWhite
                                                                                  : kBlack);
    }
    if (to.depth == 8 && from.depth > 8) { // Windows looks these up by five bits a channel.
        color = Color::hex((color.toHex() & 0xF8F8F8) | 0x040404);
    }
    return to.valueOf(color);
}

Inks coloredPatternOnBitmap(const InkRequest& request, const Bitmap& target) {
    const BitmapView bits = request.tile().view();
    const PixelFormat from = request.tileFormat();
    const bool isAlike = from == target.format(); // Then it brings its spare bits too.
    auto pattern = makePattern(bits.size, {}, [&](Pixel at) {
        return isAlike ? bits.at(at)
                       : converted(from.colorOf(bits.at(at)), at, from, target.format());
    });
    pattern->inDeviceValues = true;
    return pattern;
}

} // namespace

ColorValue nearestOn(const Bitmap& target, const Shade& shade) {
    const std::size_t entries = target.format().palette.entries().size();
    if (shade.tableIndex && entries != 0) {
        return *shade.tableIndex < entries ? *shade.tableIndex : 0;
    }
    return target.format().valueOf(shade.color);
}

Inks inksOnBitmap(const InkRequest& request, const Bitmap& target) {
    switch (request.brush.kind()) {
    case Brush::Kind::Hatched:
        return hatchPattern(request.brush.hatch(),
                            gapsOn(target, request.color, request.background),
                            inkOn(target, request.color, request.background));
    case Brush::Kind::Monochrome:
        return target.isMonochrome()
                   ? monochromePattern(request.tile(), 0, 1)
                   : monochromePattern(request.tile(), nearestOn(target, request.text),
                                       nearestOn(target, request.background));
    case Brush::Kind::Pattern:
        return coloredPatternOnBitmap(request, target);
    default:
        return solidOnBitmap(request, target);
    }
}

} // namespace ddisim
