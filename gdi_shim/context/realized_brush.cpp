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

/// Null for a brush that is one device colour.
std::unique_ptr<Pattern> patternOf(const RealizedBrush::Request& request, const Screen& screen,
                                   bool monochrome) {
    const Brush& brush = request.brush;
    const Picture* tile = brush.tile();
    const auto pair = [&](Color zero, Color one) {
        return std::vector{screen.valueOf(zero), screen.valueOf(one)};
    };
    switch (brush.kind()) {
    case Brush::Kind::Hatched: {
        auto pattern =
            makePattern({kHatchSide, kHatchSide}, pair(request.background, brush.color()),
                        [&](Pixel at) { return isOnHatch(brush.hatch(), at); });
        pattern->hatch = static_cast<ULONG>(brush.hatch());
        return pattern;
    }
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
        if (!monochrome || !request.mayDither || brush.color() == kBlack ||
            brush.color() == kWhite) {
            return nullptr;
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
    if (auto pattern = patternOf(request, screen, display.dithers())) {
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
