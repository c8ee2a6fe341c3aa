/* A driver with all that Windows asks for, whose opaque surface passes each call on to GDI. The
 * surface's width, less 64, chooses one way in which it strays. */
#include "common.h"

enum WAY {
    SOUND,
    ONLY_COPIES,
    SHADOW_NEVER_SHOWN,
    READS_TRANSFORM,
    READS_CLIP,
    READS_BRUSH,
    GET_MODES_CRASHES,
    ASSERT_MODE_CRASHES,
    DEEP_STACK,
    CHANGES_REGISTER,
    CHANGES_ROUNDING,
    BLT_IS_A_STUB,
    EMPTY_HOOK,
    SPOILS_INTEGERS,
    SKIPS_ELLIPSES,
    FORGETS_OUTLINE,
    COPY_IS_UNCLIPPED,
    ONLY_PAINTS,
    LEAKS_TWO_KINDS
};

static VIDEO_MODE_INFORMATION mode;
static SURFOBJ* bitmap;

static BOOL Is(enum WAY way) {
    return mode.VisScreenWidth == 64U + way;
}

static void ReadIf(enum WAY way, const void* pointer) {
    if (Is(way)) {
        (void)*(const volatile BYTE*)pointer;
    }
}

static SURFOBJ* Bits(SURFOBJ* pso) {
    return pso != NULL && pso->iType == STYPE_DEVICE ? bitmap : pso;
}

__attribute__((noinline)) static void UseMuchStack(void) {
    volatile BYTE locals[60000];
    for (ULONG i = 0; i < sizeof locals; i += 8) {
        locals[i] = 1;
    }
}

static void Stray(void) {
    if (Is(DEEP_STACK)) {
        UseMuchStack();
    }
#if defined(__i386__) || defined(__x86_64__)
    static const USHORT truncating = 0x0F7F;
    if (Is(CHANGES_ROUNDING)) {
        __asm__ volatile("fldcw %0" : : "m"(truncating));
    }
#endif
}

BOOL APIENTRY DrvStrokePath(SURFOBJ* pso, PATHOBJ* ppo, CLIPOBJ* pco, XFORMOBJ* pxo, BRUSHOBJ* pbo,
                            POINTL* pptlBrushOrg, LINEATTRS* plineattrs, MIX mix) {
    Stray();
    ReadIf(READS_TRANSFORM, pxo);
    ReadIf(READS_CLIP, pco);
    if ((Is(SPOILS_INTEGERS) && (ppo->fl & PO_ALL_INTEGERS)) ||
        (Is(SKIPS_ELLIPSES) && (ppo->fl & PO_ELLIPSE))) {
        return TRUE;
    }
    return EngStrokePath(Bits(pso), ppo, pco, pxo, pbo, pptlBrushOrg, plineattrs, mix);
}

BOOL APIENTRY DrvStrokeAndFillPath(SURFOBJ* pso, PATHOBJ* ppo, CLIPOBJ* pco, XFORMOBJ* pxo,
                                   BRUSHOBJ* pboStroke, LINEATTRS* plineattrs, BRUSHOBJ* pboFill,
                                   POINTL* pptlBrushOrg, MIX mixFill, FLONG flOptions) {
    return Is(FORGETS_OUTLINE)
               ? EngFillPath(Bits(pso), ppo, pco, pboFill, pptlBrushOrg, mixFill, flOptions)
               : EngStrokeAndFillPath(Bits(pso), ppo, pco, pxo, pboStroke, plineattrs, pboFill,
                                      pptlBrushOrg, mixFill, flOptions);
}

BOOL APIENTRY DrvPaint(SURFOBJ* pso, CLIPOBJ* pco, BRUSHOBJ* pbo, POINTL* pptlBrushOrg, MIX mix) {
    return EngPaint(Bits(pso), pco, pbo, pptlBrushOrg, mix);
}

BOOL APIENTRY DrvBitBlt(SURFOBJ* psoTrg, SURFOBJ* psoSrc, SURFOBJ* psoMask, CLIPOBJ* pco,
                        XLATEOBJ* pxlo, RECTL* prclTrg, POINTL* pptlSrc, POINTL* pptlMask,
                        BRUSHOBJ* pbo, POINTL* pptlBrush, ROP4 rop4) {
    ReadIf(READS_BRUSH, psoSrc != NULL ? (void*)psoSrc : pbo);
    return Is(BLT_IS_A_STUB) || EngBitBlt(Bits(psoTrg), Bits(psoSrc), psoMask, pco, pxlo, prclTrg,
                                          pptlSrc, pptlMask, pbo, pptlBrush, rop4);
}

BOOL APIENTRY DrvCopyBits(SURFOBJ* psoDest, SURFOBJ* psoSrc, CLIPOBJ* pco, XLATEOBJ* pxlo,
                          RECTL* prclDest, POINTL* pptlSrc) {
    return EngCopyBits(Bits(psoDest), Bits(psoSrc), Is(COPY_IS_UNCLIPPED) ? NULL : pco, pxlo,
                       prclDest, pptlSrc);
}

BOOL APIENTRY DrvTextOut(SURFOBJ* pso, STROBJ* pstro, FONTOBJ* pfo, CLIPOBJ* pco, RECTL* prclExtra,
                         RECTL* prclOpaque, BRUSHOBJ* pboFore, BRUSHOBJ* pboOpaque, POINTL* pptlOrg,
                         MIX mix) {
    return EngTextOut(Bits(pso), pstro, pfo, pco, prclExtra, prclOpaque, pboFore, pboOpaque,
                      pptlOrg, mix);
}

ULONG APIENTRY DrvGetModes(HANDLE hDriver, ULONG cjSize, DEVMODEW* pdm) {
    miniport = hDriver;
    Ask(IOCTL_VIDEO_QUERY_AVAIL_MODES, NULL, 0, &mode, sizeof mode);
    ReadIf(GET_MODES_CRASHES, pdm);
    if (pdm != NULL) {
        *pdm = (DEVMODEW){.dmSize = sizeof *pdm,
                          .dmBitsPerPel = mode.BitsPerPlane,
                          .dmPelsWidth = mode.VisScreenWidth,
                          .dmPelsHeight = mode.VisScreenHeight};
    }
    return sizeof *pdm;
}

BOOL APIENTRY DrvAssertMode(DHPDEV dhpdev, BOOL bEnable) {
    ReadIf(ASSERT_MODE_CRASHES, bEnable ? NULL : dhpdev);
    return bEnable ? SetModeAndMap(mode.ModeIndex) != NULL
                   : Ask(IOCTL_VIDEO_RESET_DEVICE, NULL, 0, NULL, 0) == NO_ERROR;
}

DHPDEV APIENTRY DrvEnablePDEV(DEVMODEW* pdm, LPWSTR pwszLogAddress, ULONG cPat,
                              HSURF* phsurfPatterns, ULONG cjCaps, ULONG* pdevcaps, ULONG cjDevInfo,
                              DEVINFO* pdi, HDEV hdev, LPWSTR pwszDeviceName, HANDLE hDriver) {
    if (Is(LEAKS_TWO_KINDS)) {
        EngAllocMem(0, 24, 0);
        EngCreatePalette(PAL_BGR, 0, NULL, 0, 0, 0);
    }
    SetStyleSteps(pdevcaps);
    pdi->hpalDefault = palette = EngCreatePalette(PAL_BGR, 0, NULL, 0, 0, 0);
    pdi->flGraphicsCaps = GCAPS_BEZIERS | GCAPS_ALTERNATEFILL | GCAPS_WINDINGFILL;
    return (DHPDEV)&mode;
}

static FLONG Hooks(void) {
    if (Is(ONLY_COPIES) || Is(ONLY_PAINTS)) {
        return Is(ONLY_COPIES) ? HOOK_COPYBITS : HOOK_STROKEPATH | HOOK_PAINT;
    }
    return HOOK_STROKEPATH | HOOK_STROKEANDFILLPATH | HOOK_BITBLT | HOOK_COPYBITS | HOOK_TEXTOUT |
           (Is(EMPTY_HOOK) ? HOOK_FILLPATH : 0);
}

HSURF APIENTRY DrvEnableSurface(DHPDEV dhpdev) {
    const SIZEL size = {(LONG)mode.VisScreenWidth, (LONG)mode.VisScreenHeight};
    BYTE* screen = SetModeAndMap(mode.ModeIndex);
    HSURF bits = (HSURF)EngCreateBitmap(size, (LONG)mode.ScreenStride, BMF_32BPP, BMF_TOPDOWN,
                                        Is(SHADOW_NEVER_SHOWN) ? NULL : screen);
    EngAssociateSurface(bits, device, 0);
    bitmap = EngLockSurface(bits);
    surface = EngCreateDeviceSurface((DHSURF)dhpdev, size, BMF_32BPP);
    EngAssociateSurface(surface, device, Hooks());
    return surface;
}

VOID APIENTRY DrvDisableSurface(DHPDEV dhpdev) {
    HSURF bits = bitmap->hsurf;
    EngUnlockSurface(bitmap);
    EngDeleteSurface(bits);
    EngDeleteSurface(surface);
}

VOID APIENTRY DrvDisableDriver(VOID) {
#ifdef _WIN32
    if (Is(CHANGES_REGISTER)) {
        __asm__ volatile("not %esi");
    }
#endif
}

DRIVER(FUNCTION(DrvGetModes), FUNCTION(DrvAssertMode), FUNCTION(DrvStrokePath),
       FUNCTION(DrvStrokeAndFillPath), FUNCTION(DrvPaint), FUNCTION(DrvBitBlt),
       FUNCTION(DrvCopyBits), FUNCTION(DrvTextOut), FUNCTION(DrvDisableDriver))
