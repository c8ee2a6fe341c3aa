#include "objects/brush.hpp"

#include "raster/limits.hpp"
#include "support/checks.hpp"

namespace ddisim {
namespace {

/// A plain colour needs no Source.
std::shared_ptr<const Brush::Source> sourceOf(ColorRef color) {
    return color.isPlain() ? nullptr : std::make_shared<Brush::Source>(Brush::Source{color});
}

Brush tiledBrush(Bitmap bitmap, Picture tile) {
    const Brush::Kind kind = bitmap.isMonochrome() ? Brush::Kind::Monochrome : Brush::Kind::Pattern;
    return {
        kind, kBlack, Hatch::Horizontal,
        std::make_shared<Brush::Source>(Brush::Source{kBlack, std::move(bitmap), std::move(tile)})};
}

} // namespace

Brush Brush::null() {
    return {Kind::Null, kBlack, Hatch::Horizontal, nullptr};
}

Brush Brush::hatched(Hatch hatch, Color color) {
    return {Kind::Hatched, color, inRange(hatch, Hatch::Horizontal, Hatch::DiagonalCross, "hatch"),
            nullptr};
}

Brush Brush::pattern(Picture tile) {
    limits::checkPattern(tile.size().width, tile.size().height);
    Bitmap bitmap = Bitmap::of(tile);
    return tiledBrush(std::move(bitmap), std::move(tile));
}

Brush Brush::monochrome(Picture tile) {
    limits::checkPattern(tile.size().width, tile.size().height);
    Bitmap bitmap = Bitmap::monochrome(tile.size());
    generate(bitmap.view(), [&](Pixel at) { return tile.at(at) != kBlack; });
    return tiledBrush(std::move(bitmap), std::move(tile));
}

Brush Brush::monochrome(int width, std::span<const std::uint64_t> rows) {
    if (width < 1 || width > 64) {
        throw CallError(
            fmt::format("a pattern's rows are {} bits wide, but must be from 1 to 64", width));
    }
    limits::checkPattern(width, std::ssize(rows));
    for (const std::uint64_t row : rows) {
        if (row >> (width - 1) > 1) {
            throw CallError(
                fmt::format("the pattern's row {:#x} does not fit in {} bits", row, width));
        }
    }
    Bitmap bitmap = Bitmap::monochrome({width, static_cast<int>(rows.size())});
    generate(bitmap.view(), [&](Pixel at) {
        return rows[static_cast<std::size_t>(at.y)] >> (width - 1 - at.x) & 1;
    });
    return patternBrush(std::move(bitmap));
}

const Picture* Brush::tile() const {
    return source_ && source_->bitmap ? &source_->tile : nullptr;
}

Brush solidBrush(ColorRef color) {
    return {Brush::Kind::Solid, colorOfRef(color.bits), Hatch::Horizontal, sourceOf(color)};
}

Brush brushOf(BrushStyle style, ColorRef color, std::uint64_t hatch) {
    constexpr std::uint64_t kLastHatch = 11; // Those past the sixth are ways to say solid.
    if (style > BrushStyle::Hatched) {
        throw CallError(fmt::format("the brush's style is {}, which is not solid, null or hatched",
                                    static_cast<std::uint32_t>(style)));
    }
    if (style == BrushStyle::Hatched && hatch > kLastHatch) {
        throw QuietError(fmt::format("{} is not a known hatch", hatch));
    }
    if (style == BrushStyle::Hatched && hatch <= static_cast<unsigned>(Hatch::DiagonalCross)) {
        return {Brush::Kind::Hatched, colorOfRef(color.bits), static_cast<Hatch>(hatch),
                sourceOf(color)};
    }
    return style == BrushStyle::Null ? Brush::null() : solidBrush(color);
}

Brush patternBrush(Bitmap tile) {
    limits::checkPattern(tile.size().width, tile.size().height);
    Picture picture = tile.picture({});
    return tiledBrush(std::move(tile), std::move(picture));
}

ColorRef colorRefOf(const Brush& brush) {
    return brush.source() != nullptr ? brush.source()->color : brush.color();
}

} // namespace ddisim
