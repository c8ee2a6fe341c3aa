// GDI's own drawing, on any surface that has bits.

#include "dib/bitmap_back_end.hpp"
#include "engine/brush_object.hpp"
#include "engine/describe.hpp"
#include "engine/engine.hpp"
#include "raster/reporting_back_end.hpp"

#include <ddisim/error.hpp>

#include <algorithm>
#include <utility>

namespace ddisim {
namespace {

/// The surface may be the driver's, or a bitmap that GDI has lent it.
Renderer& rendererFor(Engine& engine, const SURFOBJ& object) {
    BitmapView bits = BitmapView::of(object);
    if (const Surface* surface = engine.surfaces.find(object.hsurf)) {
        bits.mixedBits = surface->mixedBits;
    }
    if (bits.depth == 0 || object.hsurf == nullptr) {
        throw Error("the SURFOBJ is not one of GDI's");
    }
    if (!engine.renderer || engine.rendered != bits) {
        engine.renderer = std::make_unique<Renderer>(
            reportingRuns(makeBitmapBackEnd(bits, engine.hardware->counters), engine.hardware),
            bits.size, engine.steps, LineAlgorithm::Giq, engine.geometry);
        engine.rendered = bits;
    }
    return *engine.renderer;
}

/// GDI's drawing reads a path in 28.4, whatever the driver has asked for.
class InFixedPoint {
public:
    explicit InFixedPoint(PATHOBJ& path)
        : path_(path), flags_(std::exchange(path.fl, path.fl & ~FLONG{PO_ENUM_AS_INTEGERS})) {}
    ~InFixedPoint() { path_.fl = flags_; }
    InFixedPoint(const InFixedPoint&) = delete;
    InFixedPoint& operator=(const InFixedPoint&) = delete;

private:
    PATHOBJ& path_;
    FLONG flags_;
};

/// A brush that the mix does not need may be anything, and is not read.
Paint engPaintOf(BRUSHOBJ* brush, const POINTL* origin, MIX mix) {
    return BrushObject::paintOf(needsBrush(mix) ? brush : nullptr, origin, mix);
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

/// A blt's target, or null if its source is opaque.
SURFOBJ* unlessOpaque(const SURFOBJ* source, SURFOBJ* target) {
    return source != nullptr && source->pvScan0 == nullptr ? nullptr : target;
}

} // namespace
} // namespace ddisim

using namespace ddisim;

BOOL APIENTRY EngStrokePath(SURFOBJ* pso, PATHOBJ* ppo, CLIPOBJ* pco, XFORMOBJ* pxo, BRUSHOBJ* pbo,
                            POINTL* pptlBrushOrg, LINEATTRS* plineattrs, MIX mix) {
    return draw("EngStrokePath", pso, static_cast<BOOL>(DDI_ERROR), [&](Renderer& renderer) {
        const InFixedPoint points(*ppo);
        renderer.strokePath(*pso, *ppo, pco, pxo, engPaintOf(pbo, pptlBrushOrg, mix), *plineattrs);
    });
}

BOOL APIENTRY EngFillPath(SURFOBJ* pso, PATHOBJ* ppo, CLIPOBJ* pco, BRUSHOBJ* pbo,
                          POINTL* pptlBrushOrg, MIX mix, FLONG flOptions) {
    return draw("EngFillPath", pso, FALSE, [&](Renderer& renderer) {
        const InFixedPoint points(*ppo);
        renderer.fillPath(*ppo, pco, engPaintOf(pbo, pptlBrushOrg, mix), flOptions);
    });
}

BOOL APIENTRY EngStrokeAndFillPath(SURFOBJ* pso, PATHOBJ* ppo, CLIPOBJ* pco, XFORMOBJ* pxo,
                                   BRUSHOBJ* pboStroke, LINEATTRS* plineattrs, BRUSHOBJ* pboFill,
                                   POINTL* pptlBrushOrg, MIX mixFill, FLONG flOptions) {
    return draw("EngStrokeAndFillPath", pso, static_cast<BOOL>(DDI_ERROR), [&](Renderer& renderer) {
        const InFixedPoint points(*ppo);
        renderer.strokeAndFillPath(*pso, *ppo, pco, pxo,
                                   engPaintOf(pboStroke, pptlBrushOrg, mixFill), *plineattrs,
                                   engPaintOf(pboFill, pptlBrushOrg, mixFill), flOptions);
    });
}

BOOL APIENTRY EngBitBlt(SURFOBJ* psoTrg, SURFOBJ* psoSrc, SURFOBJ* psoMask, CLIPOBJ* pco,
                        XLATEOBJ* pxlo, RECTL* prclTrg, POINTL* pptlSrc, POINTL* pptlMask,
                        BRUSHOBJ* pbo, POINTL* pptlBrush, ROP4 rop4) {
    return draw("EngBitBlt", unlessOpaque(usesSource(rop4) ? psoSrc : nullptr, psoTrg), FALSE,
                [&](Renderer& renderer) {
                    Blt blt =
                        Blt::of(*psoTrg, psoSrc, psoMask, pxlo, *prclTrg, pptlSrc, pptlMask, rop4);
                    if (usesBrush(rop4) || (usesMask(rop4) && !blt.mask)) {
                        blt.paint = BrushObject::paintOf(pbo, pptlBrush, 0);
                    }
                    renderer.blt(blt, pco);
                });
}

BOOL APIENTRY EngCopyBits(SURFOBJ* psoDest, SURFOBJ* psoSrc, CLIPOBJ* pco, XLATEOBJ* pxlo,
                          RECTL* prclDest, POINTL* pptlSrc) {
    return draw("EngCopyBits", unlessOpaque(psoSrc, psoDest), FALSE, [&](Renderer& renderer) {
        renderer.blt(Blt::of(*psoDest, psoSrc, nullptr, pxlo, *prclDest, pptlSrc, nullptr,
                             rop4Of(kSourceCopy, kSourceCopy)),
                     pco);
    });
}

BOOL APIENTRY EngPaint(SURFOBJ* pso, CLIPOBJ* pco, BRUSHOBJ* pbo, POINTL* pptlBrushOrg, MIX mix) {
    return draw("EngPaint", pso, FALSE, [&](Renderer& renderer) {
        renderer.paint(pco, engPaintOf(pbo, pptlBrushOrg, mix));
    });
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
