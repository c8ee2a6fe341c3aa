#include "render/area_painter.hpp"

#include <array>

namespace ddisim {

void AreaPainter::take(std::span<const Span> spans) {
    if (clip_ == nullptr) {
        paintSpans(spans);
        return;
    }
    for (const Span& span : spans) {
        clip_->forEachRectIn({span.left, span.y, span.right, span.y + 1}, [&](const Rect& part) {
            paintSpans(std::array{Span{span.y, part.left, part.right}});
            return true;
        });
    }
}

void AreaPainter::paintRect(const Rect& rect) {
    if (rect.empty()) {
        return;
    }
    if (paint_.tile == nullptr) {
        backEnd_.fillRect(paint_.ink(), rect);
        return;
    }
    for (int y = rect.top; y < rect.bottom; ++y) {
        paintPattern({y, rect.left, rect.right});
    }
}

void AreaPainter::paintSpans(std::span<const Span> spans) {
    if (paint_.tile == nullptr) {
        backEnd_.fillSpans(paint_.ink(), spans);
        return;
    }
    for (const Span& span : spans) {
        paintPattern(span);
    }
}

/// Each stretch of like cells is one burst. A row that is all alike is one burst for the whole
/// span.
void AreaPainter::paintPattern(const Span& span) {
    const int width = paint_.tile->size().width;
    const Pixel first = paint_.placeOf({span.left, span.y});
    const std::span<const Tile::Cell> cells = paint_.tile->row(first.y);
    const bool uniform = cells.front().repeat == width;
    int column = first.x;
    for (int x = span.left; x < span.right;) {
        const Tile::Cell& cell = cells[static_cast<std::size_t>(column)];
        const int end = uniform ? span.right : std::min(x + cell.repeat, span.right);
        const Rop2 rop = cell.foreground ? foregroundOf(paint_.mix) : backgroundOf(paint_.mix);
        if (rop != Rop2::Nop) {
            backEnd_.fillSpans({cell.color, rop}, std::array{Span{span.y, x, end}});
        }
        column = (column + cell.repeat) % width;
        x = end;
    }
}

} // namespace ddisim
