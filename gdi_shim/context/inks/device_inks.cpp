#include "context/inks/inks.hpp"
#include "raster/dither.hpp"

namespace ddisim {
namespace {

template <class ColorAt>
std::unique_ptr<Pattern> ditheredToPaper(Size size, const Screen& screen, ColorAt&& colorAt) {
    return makePattern(size, {screen.valueOf(kWhite), screen.valueOf(kBlack)},
                       [&](Pixel at) { return isDitherBlack(colorAt(at), at); });
}

Inks coloredPatternOnDevice(const InkRequest& request, const Display& display) {
    const BitmapView bits = request.tile().view();
    const auto colorAt = [&, format = request.tileFormat()](Pixel at) {
        return format.colorOf(bits.at(at));
    };
    if (display.dithersToMonochrome()) {
        return ditheredToPaper(bits.size, display.screen(), colorAt);
    }
    return makePattern(bits.size, {}, [&](Pixel at) { return colorAt(at).toHex(); });
}

/// A fill may be dithered, by the driver or by GDI, but a pen stays ink.
Inks solidOnDevice(const InkRequest& request, const Display& display) {
    const Screen& screen = display.screen();
    const Color color = (request.use == InkUse::Gaps ? request.background : request.color).color;
    if (request.use != InkUse::Fill || color == kBlack || color == kWhite) {
        return screen.valueOf(color);
    }
    auto [solid, pattern] = display.brushes().dither(color, screen);
    if (pattern) {
        return std::move(pattern);
    }
    if (solid || !display.dithersToMonochrome()) {
        return screen.valueOf(color);
    }
    return ditheredToPaper({kDitherSide, kDitherSide}, screen, [color](Pixel) { return color; });
}

} // namespace

Inks inksOnDevice(const InkRequest& request, const Display& display) {
    const auto valueOf = [&](const Shade& shade) { return display.screen().valueOf(shade.color); };
    switch (request.brush.kind()) {
    case Brush::Kind::Hatched:
        return hatchPattern(request.brush.hatch(), valueOf(request.background),
                            valueOf(request.color),
                            display.brushes().hatch(static_cast<ULONG>(request.brush.hatch())));
    case Brush::Kind::Monochrome:
        return monochromePattern(request.tile(), valueOf(request.text),
                                 valueOf(request.background));
    case Brush::Kind::Pattern:
        return coloredPatternOnDevice(request, display);
    default:
        return solidOnDevice(request, display);
    }
}

} // namespace ddisim
