#include "context/realized_brush.hpp"

#include "raster/dither.hpp"

namespace ddisim {
namespace {

constexpr int kHatchSide = 8;

bool isOnHatch(Hatch hatch, Pixel pixel) {
    const bool horizontal = pixel.y == 3;
    const bool vertical = pixel.x == 4;
    const bool falling = pixel.x == pixel.y;
    const bool rising = pixel.x + pixel.y == kHatchSide - 1;
    return std::array{horizontal,       vertical, falling, rising, horizontal || vertical,
                      falling || rising}
        .at(static_cast<std::size_t>(hatch));
}

/// `colors` are those of the bits 0 and 1, or none for a tile of 0x00RRGGBB.
template <class ValueAt>
std::unique_ptr<Pattern> makePattern(Size size, std::vector<ULONG> colors, ValueAt&& valueAt) {
    auto pattern = std::make_unique<Pattern>(size, colors.empty() ? BMF_32BPP : BMF_1BPP);
    pattern->colors = std::move(colors);
    const BitmapView bits = BitmapView::of(pattern->bitmap);
    for (int y = 0; y < size.height; ++y) {
        for (int x = 0; x < size.width; ++x) {
            bits.set({x, y}, static_cast<ColorValue>(valueAt(Pixel{x, y})));
        }
    }
    return pattern;
}

std::unique_ptr<Pattern> hatchPattern(Hatch hatch, std::vector<ULONG> colors,
                                      const Display& display) {
    const SURFOBJ* own = display.brushes().hatch(static_cast<ULONG>(hatch));
    const BitmapView bits = own != nullptr ? BitmapView::of(*own) : BitmapView{};
    auto pattern = makePattern(
        own != nullptr ? bits.size : Size{kHatchSide, kHatchSide}, std::move(colors),
        [&](Pixel at) { return own != nullptr ? bits.at(at) != 0 : isOnHatch(hatch, at); });
    pattern->hatch = static_cast<ULONG>(hatch);
    return pattern;
}

/// Null for a brush that is one device colour.
std::unique_ptr<Pattern> patternOf(const RealizedBrush::Request& request, const Display& display) {
    const Screen& screen = display.screen();
    const bool monochrome = display.dithersToMonochrome();
    const Brush& brush = request.brush;
    const Picture* tile = brush.tile();
    const auto pair = [&](Color zero, Color one) {
        return std::vector{screen.valueOf(zero), screen.valueOf(one)};
    };
    switch (brush.kind()) {
    case Brush::Kind::Hatched:
        return hatchPattern(brush.hatch(), pair(request.background, brush.color()), display);
    case Brush::Kind::Monochrome:
        return makePattern(tile->size(), pair(request.text, request.background),
                           [&](Pixel at) { return tile->at(at) != kBlack; });
    case Brush::Kind::Pattern:
        if (monochrome) {
            return makePattern(tile->size(), pair(kWhite, kBlack),
                               [&](Pixel at) { return isDitherBlack(tile->at(at), at); });
        }
        return makePattern(tile->size(), {}, [&](Pixel at) { return tile->at(at).toHex(); });
    default:
        if (!request.mayDither || brush.color() == kBlack || brush.color() == kWhite) {
            return nullptr;
        }
        if (auto [solid, pattern] = display.brushes().dither(brush.color(), screen);
            solid || pattern || !monochrome) {
            return std::move(pattern);
        }
        return makePattern({kDitherSide, kDitherSide}, pair(kWhite, kBlack),
                           [&](Pixel at) { return isDitherBlack(brush.color(), at); });
    }
}

} // namespace

BrushObject& RealizedBrush::realize(const Request& request, Display& display) {
    if (current_ == request) {
        return object_;
    }
    const Screen& screen = display.screen();
    if (auto pattern = patternOf(request, display)) {
        object_.showPattern(
            std::move(pattern),
            {&display.surface(), &screen,
             display.driver().function<decltype(DrvRealizeBrush)>(INDEX_DrvRealizeBrush)});
    } else {
        object_.showSolid(screen.valueOf(request.brush.color()), request.brush.color());
    }
    current_ = request;
    return object_;
}

} // namespace ddisim
