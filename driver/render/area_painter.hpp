#pragma once

#include "raster/back_end.hpp"
#include "raster/region.hpp"
#include "raster/span_sink.hpp"
#include "render/tile.hpp"

namespace ddisim {

/// Paints spans and rectangles with a brush, through a clip region if there is one.
class AreaPainter final : public SpanSink {
public:
    AreaPainter(BackEnd& backEnd, const Paint& paint, const Region* clip)
        : backEnd_(backEnd), paint_(paint), clip_(clip) {
        backEnd.beginArea(paint.tile != nullptr);
    }

    void take(std::span<const Span> spans) override;

    /// Ignores the clip.
    void paintRect(const Rect& rect);

    /// Must come last.
    void finish() { backEnd_.endArea(); }

private:
    void paintSpans(std::span<const Span> spans);
    void paintPattern(const Span& span);

    BackEnd& backEnd_;
    Paint paint_;
    const Region* clip_;
};

} // namespace ddisim
