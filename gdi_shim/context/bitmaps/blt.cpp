#include "context/bitmaps/blt.hpp"

#include "context/bitmaps/picture_writer.hpp"
#include "context/bitmaps/resampler.hpp"

#include <algorithm>

namespace ddisim {
namespace {

using StretchMode = DeviceContext::StretchMode;

/// Reads a source as the surface's own values where it has those, and otherwise as AARRGGBBh.
class SourceReader {
public:
    SourceReader(const BltCall& call, const DrawingState& state, const PictureInks& inks)
        : bits_(call.source.view()), format_(call.source.formatUnder(*state.palette)),
          mode_(call.blend || call.transparent ? StretchMode::ColorOnColor
                                               : state.modes.stretchMode) {
        const bool onMonochrome = state.bitmap && state.bitmap->isMonochrome();
        if (call.source.isMonochrome() && !onMonochrome) {
            format_.palette =
                Palette(std::vector{refOf(state.shadeOf(state.textColor).color),
                                    refOf(state.shadeOf(state.backgroundColor).color)});
        }
        keepsValues_ = !call.blend && !call.transparent && inks.isOwn(format_);
    }

    void averageColors() { keepsValues_ = keepsValues_ && mode_ != StretchMode::Halftone; }
    [[nodiscard]] bool keepsValues() const { return keepsValues_; }

    /// One pixel for all of these, as the stretch mode has it.
    [[nodiscard]] std::uint32_t merged(const Rect& pixels) const {
        if (mode_ == StretchMode::ColorOnColor || (pixels.width() == 1 && pixels.height() == 1)) {
            return at({(pixels.left + pixels.right) / 2, (pixels.top + pixels.bottom) / 2});
        }
        std::uint32_t all = ~0U;
        std::uint32_t any = 0;
        std::array<std::uint64_t, 3> sums{};
        for (int y = pixels.top; y < pixels.bottom; ++y) {
            for (int x = pixels.left; x < pixels.right; ++x) {
                const std::uint32_t value = at({x, y});
                const Color color = Color::hex(value);
                all &= value;
                any |= value;
                sums = {sums[0] + color.red, sums[1] + color.green, sums[2] + color.blue};
            }
        }
        const auto mean =
            [count = static_cast<unsigned>(pixels.width() * pixels.height())](std::uint64_t sum) {
                return static_cast<std::uint8_t>((sum + count / 2) / count);
            };
        if (mode_ == StretchMode::Halftone) {
            return Color{mean(sums[0]), mean(sums[1]), mean(sums[2])}.toHex();
        }
        return mode_ == StretchMode::BlackOnWhite ? all : any;
    }

private:
    [[nodiscard]] std::uint32_t at(Pixel pixel) const {
        const ColorValue value = bits_.at(pixel);
        if (keepsValues_ || format_.palette.masks() == Palette::kBlueLowest) {
            return value;
        }
        return (format_.depth == 32 ? value & 0xFF00'0000 : 0) | format_.colorOf(value).toHex();
    }

    BitmapView bits_;
    PixelFormat format_;
    StretchMode mode_;
    bool keepsValues_ = false;
};

bool isMaskedOut(const BltCall& call, Pixel source) {
    if (!call.mask) {
        return false;
    }
    const Size size = call.mask->bitmap->size();
    const auto wrapped = [](double place, int side) {
        return static_cast<int>(place - std::floor(place / side) * side);
    };
    const Pixel at{
        wrapped(source.x - std::round(call.from.corner.x) + call.mask->origin.x, size.width),
        wrapped(source.y - std::round(call.from.corner.y) + call.mask->origin.y, size.height)};
    return (call.mask->bitmap->view().at(at) != 0 ? 1U : 0U) != call.mask->drawn;
}

/// Nothing where the source is wholly clear.
std::optional<Color> blended(std::uint32_t source, Color under, BltCall::Blend blend) {
    const auto scaled = [](unsigned level, unsigned by) { return (level * by + 127) / 255; };
    const unsigned alpha = scaled(blend.hasAlpha ? source >> 24 : 255, blend.opacity);
    const auto mixed = [&](unsigned over, unsigned old) {
        return static_cast<std::uint8_t>(
            std::min(scaled(over, blend.opacity) + scaled(old, 255 - alpha), 255U));
    };
    const Color over = Color::hex(source);
    const Color result{mixed(over.red, under.red), mixed(over.green, under.green),
                       mixed(over.blue, under.blue)};
    return alpha == 0 && result == under ? std::nullopt : std::optional(result);
}

/// A right-to-left layout mirrors bitmaps too, unless it says otherwise.
BltCall keptUpright(BltCall call, const DrawingState& state) {
    if (state.mapping.coordinates().layout == DeviceContext::Layout::RightToLeftButBitmaps) {
        auto& [corner, size] = call.from;
        corner.x += size.x - std::copysign(1, size.x);
        size.x = -size.x;
    }
    return call;
}

void writeResampled(Context& context, const BltCall& call, const Resampler& resampler,
                    const SourceReader& reader, PictureInks& inks) {
    const Rect& area = resampler.area();
    const Bitmap* target = context.state().bitmap.get();
    const bool splitsByBackground =
        call.sourceBackground && target != nullptr && target->isMonochrome();
    const std::optional<Bitmap> under =
        call.blend ? std::optional(copyOfSurface(context, area)) : std::nullopt;
    writePixels(context, area, call.rop3, [&](Pixel at) -> std::optional<ColorValue> {
        const Rect pixels = resampler.sourceOf(at);
        if (pixels.empty() || isMaskedOut(call, {pixels.left, pixels.top})) {
            return std::nullopt;
        }
        const std::uint32_t value = reader.merged(pixels);
        if (reader.keepsValues()) {
            return value;
        }
        std::optional<Color> color = Color::hex(value);
        if (under) {
            const ColorValue old = under->view().at({at.x - area.left, at.y - area.top});
            color = blended(value, under->format().colorOf(old), *call.blend);
        }
        if (!color || color == call.transparent) {
            return std::nullopt;
        }
        return splitsByBackground ? (color == call.sourceBackground ? 1U : 0U)
                                  : inks.valueOf(*color, at);
    });
}

} // namespace

void blt(Context& context, const BltCall& given) {
    const BltCall call = keptUpright(given, context.state());
    const Resampler resampler(call, context.state().placement,
                              context.painter.visible().view().bounds);
    context.breakOff();
    if (resampler.area().empty()) {
        return;
    }
    PictureInks inks(context);
    SourceReader reader(call, context.state(), inks);
    const std::optional<Pixel> shift = resampler.shift();
    if (shift && reader.keepsValues() && !call.mask) { // Its own bits will do.
        const Region within(resampler.area());
        context.painter.blt(call.source.view(), {-shift->x, -shift->y}, call.rop3, &within);
        return;
    }
    reader.averageColors();
    writeResampled(context, call, resampler, reader, inks);
}

void stretchDib(Context& context, const BltRect& to, const Bitmap& source, BltRect from,
                std::uint32_t rop3) {
    if (source.isBottomUp()) {
        // A height that is negative starts with the row at the corner, and runs down the picture.
        from.corner.y =
            source.size().height - from.corner.y - from.size.y - (from.size.y < 0 ? 2 : 0);
    }
    blt(context, {placeOf(to), source, from, rop3});
}

void copyDibRows(Context& context, WorldPoint corner, WorldPoint unit, const Bitmap& rows,
                 double firstRow, BltRect from) {
    from.corner.y = firstRow + rows.size().height - from.corner.y - from.size.y;
    blt(context, {placeOf({corner, {from.size.x * unit.x, from.size.y * unit.y}}), rows, from});
}

WorldPoint pixelInLogicalUnits(const Context& context) {
    const Transform& fit = context.state().mapping.device.fit;
    const Matrix m = Matrix::of(context.state().placement.transform());
    return {std::copysign(fit.m11 / length(m({1, 0})), m.m11),
            std::copysign(fit.m22 / length(m({0, 1})), m.m22)};
}

DcSource::DcSource(Context& source, const BltRect& from, bool isTarget)
    : bitmap_(source.state().bitmap),
      background_(source.nearestColor(source.state().backgroundColor)) {
    const Placement& placement = source.state().placement;
    if (!keepsAxes(placement.transform())) {
        throw CallError("the source's transform turns or shears it");
    }
    const Pixel start = placement.pixelNear(from.corner);
    const Pixel end =
        placement.pixelNear({from.corner.x + from.size.x, from.corner.y + from.size.y});
    Rect read;
    if (!bitmap_ || isTarget) {
        read = Rect{std::min(start.x, end.x), std::min(start.y, end.y),
                    std::max(start.x, end.x) + 1, std::max(start.y, end.y) + 1}
                   .intersected(source.surface());
        bitmap_ = read.empty() ? nullptr : std::make_shared<Bitmap>(copyOfSurface(source, read));
    }
    from_ = {{1.0 * start.x - read.left, 1.0 * start.y - read.top},
             {1.0 * end.x - start.x, 1.0 * end.y - start.y}};
}

void DcSource::bltTo(Context& target, const BltRect& to, std::uint32_t rop3) const {
    if (bitmap_) {
        blt(target, {placeOf(to), *bitmap_, from_, rop3, background_});
    }
}

void DeviceContext::setStretchMode(StretchMode mode) {
    context_->change().modes.stretchMode =
        inRange(mode, StretchMode::BlackOnWhite, StretchMode::Halftone, "stretch mode");
}

void DeviceContext::stretchBlt(WorldPoint corner, WorldPoint size, const Picture& picture,
                               std::uint32_t rop3) {
    if (withoutSource(rop3)) {
        patBlt(corner, size, rop3);
        return;
    }
    const BltRect whole{{}, {1.0 * picture.size().width, 1.0 * picture.size().height}};
    finiteValue(corner.x + corner.y + size.x + size.y, "a coordinate");
    blt(*context_, {placeOf({corner, size}), Bitmap::of(picture), whole, rop3});
}

} // namespace ddisim
