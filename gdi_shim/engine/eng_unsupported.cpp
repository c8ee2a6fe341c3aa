// The services for text, stretching, blending and pointers. They exist so that a whole display
// driver loads.

#include "engine/engine.hpp"

namespace ddisim {
namespace {

void refuseService(std::string_view service) {
    serve([&](Engine& engine) {
        engine.trace("{} fails: it is not provided", service);
        engine.lastError = ERROR_NOT_SUPPORTED;
        engine.lastMessage =
            fmt::format("it called {}, which this simulator of lines does not provide", service);
    });
}

/// While the driver starts, that is harmless, since GDI then clears the surface. Later, a part of
/// the picture would be missing.
BOOL refuseDrawing(std::string_view service) {
    refuseService(service);
    serve([](Engine& engine) {
        if (engine.primary != nullptr) {
            engine.complain(engine.lastMessage);
        }
    });
    return FALSE;
}

} // namespace
} // namespace ddisim

using namespace ddisim;

BOOL APIENTRY EngStretchBlt(SURFOBJ* /*psoDest*/, SURFOBJ* /*psoSrc*/, SURFOBJ* /*psoMask*/,
                            CLIPOBJ* /*pco*/, XLATEOBJ* /*pxlo*/, COLORADJUSTMENT* /*pca*/,
                            POINTL* /*pptlHTOrg*/, RECTL* /*prclDest*/, RECTL* /*prclSrc*/,
                            POINTL* /*pptlMask*/, ULONG /*iMode*/) {
    return refuseDrawing("EngStretchBlt");
}

BOOL APIENTRY EngStretchBltROP(SURFOBJ* /*psoDest*/, SURFOBJ* /*psoSrc*/, SURFOBJ* /*psoMask*/,
                               CLIPOBJ* /*pco*/, XLATEOBJ* /*pxlo*/, COLORADJUSTMENT* /*pca*/,
                               POINTL* /*pptlHTOrg*/, RECTL* /*prclDest*/, RECTL* /*prclSrc*/,
                               POINTL* /*pptlMask*/, ULONG /*iMode*/, BRUSHOBJ* /*pbo*/,
                               DWORD /*rop4*/) {
    return refuseDrawing("EngStretchBltROP");
}

BOOL APIENTRY EngTransparentBlt(SURFOBJ* /*psoDst*/, SURFOBJ* /*psoSrc*/, CLIPOBJ* /*pco*/,
                                XLATEOBJ* /*pxlo*/, RECTL* /*prclDst*/, RECTL* /*prclSrc*/,
                                ULONG /*iTransColor*/, ULONG /*ulReserved*/) {
    return refuseDrawing("EngTransparentBlt");
}

BOOL APIENTRY EngAlphaBlend(SURFOBJ* /*psoDest*/, SURFOBJ* /*psoSrc*/, CLIPOBJ* /*pco*/,
                            XLATEOBJ* /*pxlo*/, RECTL* /*prclDest*/, RECTL* /*prclSrc*/,
                            BLENDOBJ* /*pBlendObj*/) {
    return refuseDrawing("EngAlphaBlend");
}

BOOL APIENTRY EngGradientFill(SURFOBJ* /*psoDest*/, CLIPOBJ* /*pco*/, XLATEOBJ* /*pxlo*/,
                              TRIVERTEX* /*pVertex*/, ULONG /*nVertex*/, PVOID /*pMesh*/,
                              ULONG /*nMesh*/, RECTL* /*prclExtents*/, POINTL* /*pptlDitherOrg*/,
                              ULONG /*ulMode*/) {
    return refuseDrawing("EngGradientFill");
}

BOOL APIENTRY EngTextOut(SURFOBJ* /*pso*/, STROBJ* /*pstro*/, FONTOBJ* /*pfo*/, CLIPOBJ* /*pco*/,
                         RECTL* /*prclExtra*/, RECTL* /*prclOpaque*/, BRUSHOBJ* /*pboFore*/,
                         BRUSHOBJ* /*pboOpaque*/, POINTL* /*pptlOrg*/, MIX /*mix*/) {
    return refuseDrawing("EngTextOut");
}

ULONG APIENTRY EngSetPointerShape(SURFOBJ* /*pso*/, SURFOBJ* /*psoMask*/, SURFOBJ* /*psoColor*/,
                                  XLATEOBJ* /*pxlo*/, LONG /*xHot*/, LONG /*yHot*/, LONG /*x*/,
                                  LONG /*y*/, RECTL* /*prcl*/, FLONG /*fl*/) {
    refuseService("EngSetPointerShape");
    return SPS_ERROR;
}

VOID APIENTRY EngMovePointer(SURFOBJ* /*pso*/, LONG /*x*/, LONG /*y*/, RECTL* /*prcl*/) {
    refuseService("EngMovePointer");
}

VOID APIENTRY FONTOBJ_vGetInfo(FONTOBJ* /*pfo*/, ULONG /*cjSize*/, FONTINFO* /*pfi*/) {
    refuseService("FONTOBJ_vGetInfo");
}

VOID APIENTRY STROBJ_vEnumStart(STROBJ* /*pstro*/) {
    refuseService("STROBJ_vEnumStart");
}

BOOL APIENTRY STROBJ_bEnum(STROBJ* /*pstro*/, ULONG* /*pc*/, PGLYPHPOS* /*ppgpos*/) {
    refuseService("STROBJ_bEnum");
    return static_cast<BOOL>(DDI_ERROR);
}

BOOL APIENTRY STROBJ_bEnumPositionsOnly(STROBJ* /*pstro*/, ULONG* /*pc*/, PGLYPHPOS* /*ppgpos*/) {
    refuseService("STROBJ_bEnumPositionsOnly");
    return static_cast<BOOL>(DDI_ERROR);
}

BOOL APIENTRY STROBJ_bGetAdvanceWidths(STROBJ* /*pso*/, ULONG /*iFirst*/, ULONG /*c*/,
                                       POINTQF* /*pptqD*/) {
    refuseService("STROBJ_bGetAdvanceWidths");
    return FALSE;
}

DWORD APIENTRY STROBJ_dwGetCodePage(STROBJ* /*pstro*/) {
    refuseService("STROBJ_dwGetCodePage");
    return 0;
}

FIX APIENTRY STROBJ_fxBreakExtra(STROBJ* /*pstro*/) {
    refuseService("STROBJ_fxBreakExtra");
    return 0;
}

FIX APIENTRY STROBJ_fxCharacterExtra(STROBJ* /*pstro*/) {
    refuseService("STROBJ_fxCharacterExtra");
    return 0;
}
