/* A driver for a linear frame buffer of any depth, which leaves all its drawing to GDI.
 *
 * Plain, its surface is a bitmap over the mapped memory, and it has no DrvDisableDriver. With
 * WRAPPED, its surface is opaque, and it passes each call on with that bitmap in its place. With
 * MARKS too, DrvLineTo writes one pixel itself. */
#include "common.h"

static VIDEO_MODE_INFORMATION mode;
static SURFOBJ* bitmap;

BOOL APIENTRY DrvSetPalette(DHPDEV dhpdev, PALOBJ* ppalo, FLONG fl, ULONG iStart, ULONG cColors) {
    struct {
        USHORT count, first;
        ULONG colors[256];
    } dac;
    dac.count = (USHORT)PALOBJ_cGetColors(ppalo, iStart, cColors, dac.colors);
    dac.first = (USHORT)iStart;
    return Ask(IOCTL_VIDEO_SET_COLOR_REGISTERS, &dac, sizeof dac, NULL, 0) == NO_ERROR;
}

DHPDEV APIENTRY DrvEnablePDEV(DEVMODEW* pdm, LPWSTR pwszLogAddress, ULONG cPat,
                              HSURF* phsurfPatterns, ULONG cjCaps, ULONG* pdevcaps, ULONG cjDevInfo,
                              DEVINFO* pdi, HDEV hdev, LPWSTR pwszDeviceName, HANDLE hDriver) {
    miniport = hDriver;
    if (cjCaps != sizeof(GDIINFO) || cjDevInfo != sizeof(DEVINFO) ||
        Ask(IOCTL_VIDEO_QUERY_AVAIL_MODES, NULL, 0, &mode, sizeof mode) != NO_ERROR ||
        mode.NumberOfPlanes != 1 || mode.VisScreenWidth != pdm->dmPelsWidth ||
        mode.VisScreenHeight != pdm->dmPelsHeight || mode.BitsPerPlane != pdm->dmBitsPerPel ||
        mode.Frequency != pdm->dmDisplayFrequency) {
        return NULL;
    }
    SetStyleSteps(pdevcaps);
    if (mode.AttributeFlags & VIDEO_MODE_PALETTE_DRIVEN) {
        ULONG cube[216];
        for (ULONG i = 0; i < 216; ++i) {
            cube[i] = RGB(i % 6 * 51, i / 6 % 6 * 51, i / 36 * 51);
        }
        palette = EngCreatePalette(PAL_INDEXED, 216, cube, 0, 0, 0);
        pdi->flGraphicsCaps = GCAPS_PALMANAGED;
    } else {
        palette =
            EngCreatePalette(PAL_BITFIELDS, 0, NULL, mode.RedMask, mode.GreenMask, mode.BlueMask);
    }
    pdi->flGraphicsCaps |=
        GCAPS_BEZIERS | GCAPS_GEOMETRICWIDE | GCAPS_ALTERNATEFILL | GCAPS_WINDINGFILL;
    pdi->hpalDefault = palette;
    return (DHPDEV)&mode;
}

HSURF APIENTRY DrvEnableSurface(DHPDEV dhpdev) {
    const SIZEL size = {(LONG)mode.VisScreenWidth, (LONG)mode.VisScreenHeight};
    const ULONG format = BMF_4BPP + mode.BitsPerPlane / 8;
    surface = (HSURF)EngCreateBitmap(size, (LONG)mode.ScreenStride, format, BMF_TOPDOWN,
                                     SetModeAndMap(mode.ModeIndex));
    EngAssociateSurface(surface, device, 0);
#ifdef WRAPPED
    bitmap = EngLockSurface(surface);
    surface = EngCreateDeviceSurface((DHSURF)dhpdev, size, format);
    EngAssociateSurface(surface, device,
                        HOOK_STROKEPATH | HOOK_FILLPATH | HOOK_PAINT | HOOK_LINETO | HOOK_COPYBITS);
#endif
    return surface;
}

VOID APIENTRY DrvDisableSurface(DHPDEV dhpdev) {
    EngDeleteSurface(surface);
    if (bitmap != NULL) {
        HSURF handle = bitmap->hsurf;
        EngUnlockSurface(bitmap);
        EngDeleteSurface(handle);
    }
}

#ifdef WRAPPED

static SURFOBJ* BitmapFor(SURFOBJ* pso) {
    return pso->hsurf == surface && pso->dhpdev == (DHPDEV)&mode ? bitmap : pso;
}

BOOL APIENTRY DrvStrokePath(SURFOBJ* pso, PATHOBJ* ppo, CLIPOBJ* pco, XFORMOBJ* pxo, BRUSHOBJ* pbo,
                            POINTL* pptlBrushOrg, LINEATTRS* plineattrs, MIX mix) {
    return EngStrokePath(BitmapFor(pso), ppo, pco, pxo, pbo, pptlBrushOrg, plineattrs, mix);
}

BOOL APIENTRY DrvFillPath(SURFOBJ* pso, PATHOBJ* ppo, CLIPOBJ* pco, BRUSHOBJ* pbo,
                          POINTL* pptlBrushOrg, MIX mix, FLONG flOptions) {
    return EngFillPath(BitmapFor(pso), ppo, pco, pbo, pptlBrushOrg, mix, flOptions);
}

BOOL APIENTRY DrvPaint(SURFOBJ* pso, CLIPOBJ* pco, BRUSHOBJ* pbo, POINTL* pptlBrushOrg, MIX mix) {
    return EngPaint(BitmapFor(pso), pco, pbo, pptlBrushOrg, mix);
}

BOOL APIENTRY DrvLineTo(SURFOBJ* pso, CLIPOBJ* pco, BRUSHOBJ* pbo, LONG x1, LONG y1, LONG x2,
                        LONG y2, RECTL* prclBounds, MIX mix) {
#ifdef MARKS
    WRITE_REGISTER_USHORT((BYTE*)bitmap->pvScan0 + bitmap->lDelta, 0x1234);
#endif
    return EngLineTo(BitmapFor(pso), pco, pbo, x1, y1, x2, y2, prclBounds, mix);
}

BOOL APIENTRY DrvCopyBits(SURFOBJ* psoDest, SURFOBJ* psoSrc, CLIPOBJ* pco, XLATEOBJ* pxlo,
                          RECTL* prclDest, POINTL* pptlSrc) {
    return EngCopyBits(BitmapFor(psoDest), psoSrc, pco, pxlo, prclDest, pptlSrc);
}

VOID APIENTRY DrvDisableDriver(VOID) {}

DRIVER(FUNCTION(DrvSetPalette), FUNCTION(DrvStrokePath), FUNCTION(DrvFillPath), FUNCTION(DrvPaint),
       FUNCTION(DrvLineTo), FUNCTION(DrvCopyBits), FUNCTION(DrvDisableDriver))
#else
DRIVER(FUNCTION(DrvSetPalette))
#endif
