#pragma once

// The structures whose layout depends on the size of a pointer. Each is described once, by its
// fields in order; any other structure is the same bytes on x86, on x64 and here.

#include <ntddvdeo.h>
#include <winddi.h>

#include <array>
#include <cstdint>
#include <span>
#include <tuple>

namespace ddisim::dll {

/// The fields from `first` up to `next`, of which none is a pointer.
template <class First, class Next>
std::span<std::uint8_t> plainFields(First& first, Next& next) {
    return {reinterpret_cast<std::uint8_t*>(&first), reinterpret_cast<std::uint8_t*>(&next)};
}

void listFields(auto&& list, SURFOBJ& s) {
    list(s.dhsurf, s.hsurf, s.dhpdev, s.hdev, s.sizlBitmap, s.cjBits, s.pvBits, s.pvScan0, s.lDelta,
         s.iUniq, s.iBitmapFormat, s.iType, s.fjBitmap);
}
void listFields(auto&& list, BRUSHOBJ& s) {
    list(s.iSolidColor, s.pvRbrush, s.flColorType);
}
void listFields(auto&& list, XLATEOBJ& s) {
    list(s.iUniq, s.flXlate, s.iSrcType, s.iDstType, s.cEntries, s.pulXlate);
}
void listFields(auto&& list, LINEATTRS& s) {
    list(s.fl, s.iJoin, s.iEndCap, s.elWidth, s.eMiterLimit, s.cstyle, s.pstyle, s.elStyleState);
}
void listFields(auto&& list, PATHDATA& s) {
    list(s.flags, s.count, s.pptfx);
}
void listFields(auto&& list, DRVFN& s) {
    list(s.iFunc, s.pfn);
}
void listFields(auto&& list, DRVENABLEDATA& s) {
    list(s.iDriverVersion, s.c, s.pdrvfn);
}
void listFields(auto&& list, GDIINFO& s) {
    list(plainFields(s.ulVersion, s.cyHTPat), s.cyHTPat, s.pHTPatA, s.pHTPatB, s.pHTPatC,
         s.flShadeBlend, s.ulPhysicalPixelCharacteristics, s.ulPhysicalPixelGamma);
}
void listFields(auto&& list, DEVINFO& s) {
    list(plainFields(s.flGraphicsCaps, s.cxDither), s.cxDither, s.cyDither, s.hpalDefault,
         s.flGraphicsCaps2);
}
void listFields(auto&& list, VIDEO_MEMORY_INFORMATION& s) {
    list(s.VideoRamBase, s.VideoRamLength, s.FrameBufferBase, s.FrameBufferLength);
}
/// What DrvEnablePDEV has for its hatches.
void listFields(auto&& list, std::array<HSURF, HS_DDI_MAX>& s) {
    std::apply(list, s);
}

} // namespace ddisim::dll
