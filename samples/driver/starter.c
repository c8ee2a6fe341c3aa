/* A small display driver to start from. It draws solid and styled cosmetic lines on a 32-bit
 * bitmap, one pixel at a time, and leaves curves, wide lines and fills to GDI.
 *
 *     cc -shared -fPIC $(pkg-config --cflags ddisim-ddi) starter.c -o starter.so
 *     ddisim conform --driver ./starter.so
 */
#include <stdarg.h>

#include <windef.h>
#include <wingdi.h>

#include <winddi.h>

/* A pixel across or down moves a style on by X_STEP / DEN or Y_STEP / DEN of a unit. */
enum { X_STEP = 1, Y_STEP = 1, DEN = 3 };

typedef struct {
    HDEV hdev;
    HSURF surface;
    HPALETTE palette;
    SIZEL size;
} PDEV;

/* A segment in 28.4, seen along its major axis: the one on which it moves further. */
typedef struct {
    BOOL xMajor;
    LONGLONG dx, dy;
    LONGLONG major, minor; /* Of its start. */
    LONG step;             /* 1 or -1: its direction along the major axis. */
} SEGMENT;

static LONGLONG Abs(LONGLONG value) {
    return value < 0 ? -value : value;
}

static LONGLONG CeilDiv(LONGLONG dividend, LONGLONG divisor) {
    return dividend / divisor + (dividend % divisor > 0);
}

/* (u, v) is from a pixel's centre, in sixteenths. Only part of the border belongs to the diamond.
 */
static BOOL InDiamond(const SEGMENT* s, LONGLONG u, LONGLONG v) {
    if (Abs(u) + Abs(v) != 8) {
        return Abs(u) + Abs(v) < 8;
    }
    if (Abs(s->dx) != Abs(s->dy)) {
        return u == 8 || v == 8;
    }
    return v >= 0 && (s->dx == s->dy ? u <= 0 : u >= 0);
}

/* The pixel whose centre is nearest to a 28.4 coordinate. A tie goes up or left. */
static LONGLONG Nearest(LONGLONG fix) {
    return CeilDiv(fix - 8, 16);
}

/* The major coordinate of the first pixel: the one whose diamond holds the start, or else the next.
 */
static LONGLONG FirstMajor(const SEGMENT* s) {
    const LONGLONG behind = -s->step * CeilDiv(-s->step * s->major, 16);
    const LONGLONG along = s->major - 16 * behind;
    const LONGLONG across = s->minor - 16 * Nearest(s->minor);
    const BOOL inside = s->xMajor ? InDiamond(s, along, across) : InDiamond(s, across, along);
    return inside ? behind : behind + s->step;
}

static POINTL PixelAt(const SEGMENT* s, LONG index) {
    const LONGLONG major = FirstMajor(s) + (LONGLONG)s->step * index;
    const LONGLONG rise = (16 * major - s->major) * s->step * (s->xMajor ? s->dy : s->dx);
    const LONGLONG minor = Nearest(s->minor + CeilDiv(rise, Abs(s->xMajor ? s->dx : s->dy)));
    const POINTL pixel = {(LONG)(s->xMajor ? major : minor), (LONG)(s->xMajor ? minor : major)};
    return pixel;
}

/* Whether a pixel is on a dash. `state` is the style's at the segment's first pixel. */
static BOOL OnDash(const SEGMENT* s, const LINEATTRS* attrs, LONG state, LONG index) {
    const BOOL startsOnDash = (attrs->fl & LA_STARTGAP) == 0;
    if (attrs->fl & LA_ALTERNATE) {
        return ((HIWORD(state) + index) % 2 == 0) == startsOnDash;
    }
    if (attrs->pstyle == NULL) {
        return TRUE;
    }
    const POINTL first = PixelAt(s, 0);
    const POINTL pixel = PixelAt(s, index);
    const BOOL yStyled = Abs(s->dy) * Y_STEP >= Abs(s->dx) * X_STEP;
    const LONGLONG moved =
        yStyled ? Abs(pixel.y - first.y) * Y_STEP : Abs(pixel.x - first.x) * X_STEP;
    LONGLONG position = HIWORD(state) + (LOWORD(state) + moved) / DEN;

    /* An odd number of entries swaps dash and gap on each lap, so take two laps as the period. */
    LONGLONG lap = 0;
    ULONG entry = 0;
    do {
        lap += attrs->pstyle[entry].l;
    } while (++entry < attrs->cstyle);
    position %= 2 * lap;
    for (entry = 0; position >= attrs->pstyle[entry % attrs->cstyle].l; ++entry) {
        position -= attrs->pstyle[entry % attrs->cstyle].l;
    }
    return (entry % 2 == 0) == startsOnDash;
}

/* Bit (2 * pen + destination) of the ROP2 less one is the result. */
static void Plot(SURFOBJ* pso, POINTL pixel, ULONG pen, MIX mix) {
    ULONG* target = (ULONG*)((BYTE*)pso->pvScan0 + (LONGLONG)pixel.y * pso->lDelta) + pixel.x;
    const ULONG table = (mix & 0xFF) - 1;
    const ULONG old = *target;
    *target = ((table & 1 ? ~pen & ~old : 0) | (table & 2 ? ~pen & old : 0) |
               (table & 4 ? pen & ~old : 0) | (table & 8 ? pen & old : 0)) &
              0xFFFFFF;
}

static void DrawRuns(SURFOBJ* pso, const CLIPLINE* line, const LINEATTRS* attrs, ULONG pen,
                     MIX mix) {
    SEGMENT s;
    s.dx = (LONGLONG)line->ptfxB.x - line->ptfxA.x;
    s.dy = (LONGLONG)line->ptfxB.y - line->ptfxA.y;
    s.xMajor = Abs(s.dx) >= Abs(s.dy);
    s.major = s.xMajor ? line->ptfxA.x : line->ptfxA.y;
    s.minor = s.xMajor ? line->ptfxA.y : line->ptfxA.x;
    s.step = (s.xMajor ? s.dx : s.dy) < 0 ? -1 : 1;
    for (const RUN* run = line->arun; run < line->arun + line->c; ++run) {
        for (LONG index = run->iStart; index <= run->iStop; ++index) {
            if (OnDash(&s, attrs, line->lStyleState, index)) {
                Plot(pso, PixelAt(&s, index), pen, mix);
            }
        }
    }
}

/* With no GCAPS_* set, only cosmetic lines arrive. GDI clips them, and stores the final style
 * state. pco may be NULL, and so may pbo if the mix needs no colour. */
BOOL APIENTRY DrvStrokePath(SURFOBJ* pso, PATHOBJ* ppo, CLIPOBJ* pco, XFORMOBJ* pxo, BRUSHOBJ* pbo,
                            POINTL* pptlBrushOrg, LINEATTRS* plineattrs, MIX mix) {
    union {
        CLIPLINE line;
        BYTE room[sizeof(CLIPLINE) + 7 * sizeof(RUN)];
    } batch;
    BOOL more = TRUE;
    PATHOBJ_vEnumStartClipLines(ppo, pco, pso, plineattrs);
    while (more) {
        more = PATHOBJ_bEnumClipLines(ppo, sizeof batch, &batch.line);
        DrawRuns(pso, &batch.line, plineattrs, pbo != NULL ? pbo->iSolidColor : 0, mix);
    }
    return TRUE;
}

DHPDEV APIENTRY DrvEnablePDEV(DEVMODEW* pdm, LPWSTR pwszLogAddress, ULONG cPat,
                              HSURF* phsurfPatterns, ULONG cjCaps, ULONG* pdevcaps, ULONG cjDevInfo,
                              DEVINFO* pdi, HDEV hdev, LPWSTR pwszDeviceName, HANDLE hDriver) {
    if (cjCaps < sizeof(GDIINFO) || cjDevInfo < sizeof(DEVINFO)) {
        return NULL;
    }
    PDEV* pdev = EngAllocMem(FL_ZERO_MEMORY, sizeof(PDEV), 0x74727453); /* The tag is "Strt". */
    if (pdev == NULL) {
        return NULL;
    }
    pdev->size.cx = (LONG)pdm->dmPelsWidth;
    pdev->size.cy = (LONG)pdm->dmPelsHeight;
    pdev->palette = EngCreatePalette(PAL_BGR, 0, NULL, 0, 0, 0);

    GDIINFO* info = (GDIINFO*)pdevcaps;
    info->ulTechnology = DT_RASDISPLAY;
    info->ulHorzRes = pdm->dmPelsWidth;
    info->ulVertRes = pdm->dmPelsHeight;
    info->cBitsPixel = 32;
    info->cPlanes = 1;
    info->ulAspectX = info->ulAspectY = 100;
    info->ulAspectXY = 141;
    info->xStyleStep = X_STEP;
    info->yStyleStep = Y_STEP;
    info->denStyleStep = DEN;
    pdi->iDitherFormat = BMF_32BPP;
    pdi->hpalDefault = pdev->palette;
    return (DHPDEV)pdev;
}

VOID APIENTRY DrvCompletePDEV(DHPDEV dhpdev, HDEV hdev) {
    ((PDEV*)dhpdev)->hdev = hdev;
}

HSURF APIENTRY DrvEnableSurface(DHPDEV dhpdev) {
    PDEV* pdev = (PDEV*)dhpdev;
    pdev->surface = (HSURF)EngCreateBitmap(pdev->size, 0, BMF_32BPP, BMF_TOPDOWN, NULL);
    if (pdev->surface != NULL && !EngAssociateSurface(pdev->surface, pdev->hdev, HOOK_STROKEPATH)) {
        EngDeleteSurface(pdev->surface);
        return NULL;
    }
    return pdev->surface;
}

VOID APIENTRY DrvDisableSurface(DHPDEV dhpdev) {
    EngDeleteSurface(((PDEV*)dhpdev)->surface);
}

VOID APIENTRY DrvDisablePDEV(DHPDEV dhpdev) {
    EngDeletePalette(((PDEV*)dhpdev)->palette);
    EngFreeMem(dhpdev);
}

VOID APIENTRY DrvDisableDriver(VOID) {}

/* Windows starts a driver in a mode from this list. ddisim offers its device's own size first. */
ULONG APIENTRY DrvGetModes(HANDLE hDriver, ULONG cjSize, DEVMODEW* pdm) {
    if (pdm != NULL && cjSize >= sizeof *pdm) {
        *pdm = (DEVMODEW){.dmSize = sizeof *pdm,
                          .dmFields = DM_BITSPERPEL | DM_PELSWIDTH | DM_PELSHEIGHT,
                          .dmBitsPerPel = 32,
                          .dmPelsWidth = 640,
                          .dmPelsHeight = 480};
    }
    return pdm == NULL || cjSize >= sizeof *pdm ? sizeof *pdm : 0;
}

/* There is no card to give up or to take back. */
BOOL APIENTRY DrvAssertMode(DHPDEV dhpdev, BOOL bEnable) {
    return TRUE;
}

static DRVFN functions[] = {
    {INDEX_DrvEnablePDEV, (PFN)DrvEnablePDEV},
    {INDEX_DrvCompletePDEV, (PFN)DrvCompletePDEV},
    {INDEX_DrvEnableSurface, (PFN)DrvEnableSurface},
    {INDEX_DrvDisableSurface, (PFN)DrvDisableSurface},
    {INDEX_DrvDisablePDEV, (PFN)DrvDisablePDEV},
    {INDEX_DrvDisableDriver, (PFN)DrvDisableDriver},
    {INDEX_DrvGetModes, (PFN)DrvGetModes},
    {INDEX_DrvAssertMode, (PFN)DrvAssertMode},
    {INDEX_DrvStrokePath, (PFN)DrvStrokePath},
};

BOOL APIENTRY DrvEnableDriver(ULONG iEngineVersion, ULONG cj, DRVENABLEDATA* pded) {
    if (cj < sizeof(DRVENABLEDATA)) {
        return FALSE;
    }
    pded->iDriverVersion = DDI_DRIVER_VERSION_NT5;
    pded->c = sizeof functions / sizeof functions[0];
    pded->pdrvfn = functions;
    return TRUE;
}
