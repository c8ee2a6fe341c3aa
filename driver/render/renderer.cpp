#include "render/renderer.hpp"

#include <ddisim/error.hpp>

namespace ddisim {

AreaPainter Renderer::painterFor(CLIPOBJ* clip, const Paint& paint) {
    return {*backEnd_, paint, isComplex(clip) ? &clipCache_.regionOf(*clip) : nullptr};
}

void Renderer::strokePath(SURFOBJ& surface, PATHOBJ& path, CLIPOBJ* clip, XFORMOBJ* transform,
                          const Paint& paint, LINEATTRS& attrs) {
    if ((attrs.fl & LA_GEOMETRIC) == 0) {
        if (paint.tile != nullptr) {
            throw Error("a cosmetic line needs a solid brush");
        }
        cosmetic_.stroke(surface, path, clip, attrs, paint.ink());
        return;
    }
    XFORML worldToDevice{1, 0, 0, 1, 0, 0};
    if (transform != nullptr) {
        XFORMOBJ_iGetXform(transform, &worldToDevice);
    }
    pen_.assign(attrs, worldToDevice, measureOf(transform));
    readPath(path, path_);
    AreaPainter painter = painterFor(clip, paint);
    rules_->scan(path_, pen_, surface_, boundsOf(clip, surface_), painter);
    painter.finish();
}

void Renderer::fillPath(PATHOBJ& path, CLIPOBJ* clip, const Paint& paint, FLONG options) {
    const FillMode mode = (options & FP_WINDINGMODE) != 0 ? FillMode::Winding : FillMode::Alternate;
    readPath(path, path_);
    AreaPainter painter = painterFor(clip, paint);
    rules_->fill(path_, mode, boundsOf(clip, surface_), painter);
    painter.finish();
}

void Renderer::paint(CLIPOBJ* clip, const Paint& paint) {
    AreaPainter painter(*backEnd_, paint, nullptr);
    if (isComplex(clip)) {
        forEachClipRect(*clip, false,
                        [&](const Rect& rect) { painter.paintRect(rect.intersected(surface_)); });
    } else {
        painter.paintRect(boundsOf(clip, surface_));
    }
    painter.finish();
}

} // namespace ddisim
