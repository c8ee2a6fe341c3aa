#include "raster/limits.hpp"
#include "support/checks.hpp"

#include <ddisim/brush.hpp>

namespace ddisim {

Brush Brush::null() {
    return Brush(Kind::Null);
}

Brush Brush::hatched(Hatch hatch, Color color) {
    Brush brush(Kind::Hatched);
    brush.hatch_ = inRange(hatch, Hatch::Horizontal, Hatch::DiagonalCross, "hatch");
    brush.color_ = color;
    return brush;
}

Brush Brush::pattern(Picture tile) {
    limits::checkPattern(tile.size().width, tile.size().height);
    Brush brush(Kind::Pattern);
    brush.tile_ = std::make_shared<const Picture>(std::move(tile));
    return brush;
}

Brush Brush::monochrome(Picture tile) {
    Brush brush = pattern(std::move(tile));
    brush.kind_ = Kind::Monochrome;
    return brush;
}

Brush Brush::monochrome(int width, std::span<const std::uint64_t> rows) {
    if (width < 1 || width > 64) {
        throw CallError(
            fmt::format("a pattern's rows are {} bits wide, but must be from 1 to 64", width));
    }
    limits::checkPattern(width, std::ssize(rows));
    Picture tile({width, static_cast<int>(rows.size())});
    for (int y = 0; const std::uint64_t row : rows) {
        if (row >> (width - 1) > 1) {
            throw CallError(
                fmt::format("the pattern's row {:#x} does not fit in {} bits", row, width));
        }
        for (int x = 0; x < width; ++x) {
            tile.set({x, y}, (row >> (width - 1 - x) & 1) != 0 ? kWhite : kBlack);
        }
        ++y;
    }
    return monochrome(std::move(tile));
}

} // namespace ddisim
