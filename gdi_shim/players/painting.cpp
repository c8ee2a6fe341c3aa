#include "players/painting.hpp"

namespace ddisim {

/// A ternary raster operation's bit (4 * pattern + 2 * source + destination) is its result.
std::optional<Rop2> withoutSource(std::uint32_t rop3) {
    const std::uint32_t table = rop3 >> 16 & 0xFF;
    if (((table >> 2 ^ table) & 0x33) != 0) {
        return std::nullopt;
    }
    return static_cast<Rop2>(((table & 0x3) | (table >> 2 & 0xC)) + 1);
}

void paintWith(DeviceContext& dc, std::span<const WorldRect> rects, const Brush& brush, Rop2 rop) {
    if (rop == Rop2::Nop) {
        return;
    }
    const SavedState saved(dc);
    dc.setRop2(rop);
    dc.selectBrush(rop == Rop2::Black || rop == Rop2::White || rop == Rop2::Not ? kBlack : brush);
    dc.paintRects(rects);
}

void fillRegion(DeviceContext& dc, std::span<const WorldRect> rects, const Brush& brush) {
    const SavedState saved(dc);
    dc.selectBrush(brush);
    dc.paintRects(rects);
}

// The inside is what stays in the region however that is moved by the border. The clip works it
// out.
void frameRegion(DeviceContext& dc, std::span<const WorldRect> rects, const Brush& brush,
                 WorldPoint border) {
    const SavedState saved(dc);
    dc.setMetaRgn();
    for (const double x : {-border.x, 0.0, border.x}) {
        for (const double y : {-border.y, 0.0, border.y}) {
            std::vector<WorldRect> moved(rects.begin(), rects.end());
            for (WorldRect& rect : moved) {
                rect = {rect.left + x, rect.top + y, rect.right + x, rect.bottom + y};
            }
            dc.clipRects(RegionOp::And, moved);
        }
    }
    dc.clipRects(RegionOp::Xor, rects);
    fillRegion(dc, rects, brush);
}

} // namespace ddisim
