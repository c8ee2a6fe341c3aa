// GDI's own drawing, on any surface that has bits.

#include "dib/bitmap_back_end.hpp"
#include "engine/brush_object.hpp"
#include "engine/describe.hpp"
#include "engine/engine.hpp"
#include "raster/reporting_back_end.hpp"

#include <ddisim/error.hpp>

namespace ddisim {
namespace {

Renderer& rendererFor(Engine& engine, const SURFOBJ& object) {
    Surface* surface = engine.surfaces.find(object.hsurf);
    if (surface == nullptr) {
        throw Error("the SURFOBJ is not one of GDI's");
    }
    BitmapView bits = BitmapView::of(object);
    bits.mixedBits = surface->mixedBits;
    if (!surface->renderer || surface->rendered != bits) {
        surface->renderer = std::make_unique<Renderer>(
            reportingRuns(makeBitmapBackEnd(bits, engine.hardware->counters), engine.hardware),
            bits.size, engine.steps, LineAlgorithm::Giq, engine.geometry);
        surface->rendered = bits;
    }
    return *surface->renderer;
}

Paint paintOf(BRUSHOBJ* brush, const POINTL* origin, MIX mix) {
    return Paint::of(brush, isPattern(brush) ? &BrushObject::of(brush).tile() : nullptr, origin,
                     mix);
}

/// An opaque surface gives FALSE, which leaves the drawing to the driver.
template <class Draw>
BOOL draw(std::string_view service, SURFOBJ* surface, BOOL failure, Draw&& drawWith) {
    return serve(failure, [&](Engine& engine) {
        ++engine.drawingCalls[service];
        if (surface == nullptr || surface->pvScan0 == nullptr) {
            engine.trace("{} -> FALSE: the surface is opaque", service);
            return FALSE;
        }
        engine.trace("{}", service);
        const Trace::Indent indent(engine.trace);
        engine.synchronize(*surface);
        drawWith(rendererFor(engine, *surface));
        return TRUE;
    });
}

} // namespace
} // namespace ddisim

using namespace ddisim;

BOOL APIENTRY EngStrokePath(SURFOBJ* pso, PATHOBJ* ppo, CLIPOBJ* pco, XFORMOBJ* pxo, BRUSHOBJ* pbo,
                            POINTL* pptlBrushOrg, LINEATTRS* plineattrs, MIX mix) {
    return draw("EngStrokePath", pso, static_cast<BOOL>(DDI_ERROR), [&](Renderer& renderer) {
        renderer.strokePath(*pso, *ppo, pco, pxo, paintOf(pbo, pptlBrushOrg, mix), *plineattrs);
    });
}

BOOL APIENTRY EngFillPath(SURFOBJ* pso, PATHOBJ* ppo, CLIPOBJ* pco, BRUSHOBJ* pbo,
                          POINTL* pptlBrushOrg, MIX mix, FLONG flOptions) {
    return draw("EngFillPath", pso, FALSE, [&](Renderer& renderer) {
        renderer.fillPath(*ppo, pco, paintOf(pbo, pptlBrushOrg, mix), flOptions);
    });
}

BOOL APIENTRY EngPaint(SURFOBJ* pso, CLIPOBJ* pco, BRUSHOBJ* pbo, POINTL* pptlBrushOrg, MIX mix) {
    return draw("EngPaint", pso, FALSE,
                [&](Renderer& renderer) { renderer.paint(pco, paintOf(pbo, pptlBrushOrg, mix)); });
}

BOOL APIENTRY EngLineTo(SURFOBJ* pso, CLIPOBJ* pco, BRUSHOBJ* pbo, LONG x1, LONG y1, LONG x2,
                        LONG y2, RECTL* /*prclBounds*/, MIX mix) {
    return draw("EngLineTo", pso, FALSE, [&](Renderer& renderer) {
        if (std::ranges::max({x1, y1, x2, y2}) >= limits::kCoordinate ||
            std::ranges::min({x1, y1, x2, y2}) < -limits::kCoordinate) {
            throw Error("an end of the line is outside the 28 bits that a coordinate has");
        }
        renderer.lineTo(*pso, {x1, y1}, {x2, y2}, pco, Paint::of(pbo, nullptr, nullptr, mix).ink());
    });
}

BOOL APIENTRY EngEraseSurface(SURFOBJ* pso, RECTL* prcl, ULONG iColor) {
    return draw("EngEraseSurface", pso, FALSE, [&](Renderer& renderer) {
        ClipObject area;
        area.iDComplexity = DC_RECT;
        area.rclBounds = *prcl;
        renderer.paint(&area, {iColor, nullptr, {}, makeMix(Rop2::CopyPen, Rop2::CopyPen)});
    });
}
