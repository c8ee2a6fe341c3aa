/* A driver that draws DrvLineTo's lines, fills and regions itself, on a 32-bit bitmap of its own.
 * With the setting surface=opaque it draws on the dib's memory, and needs a DrvStrokePath added. */
#include <ddisim_hardware.h>
#include <stdlib.h>
#include <winddi.h>

#define HOOKS (HOOK_LINETO | HOOK_FILLPATH | HOOK_PAINT)

typedef struct {
    HDEV hdev;
    HSURF surface;
    HPALETTE palette;
    SIZEL size;
    BYTE* opaqueBits;
    LONG opaqueDelta;
} PDEV;

/* A colour for each pixel, with BACKGROUND set where a hatch has no line. */
typedef struct {
    SIZEL size;
    ULONG pixels[1];
} TILE;
enum { BACKGROUND = 1 << 24 };

/* One call's arguments, for the function that draws its part in one rectangle. */
typedef struct JOB {
    SURFOBJ* pso;
    BRUSHOBJ* pbo;
    POINTL origin;
    MIX mix;
    POINTL from, to; /* Of a line. */
    RECTL box;       /* Of a fill, with a winding number for each pixel. */
    LONG* windings;
    FLONG options;
} JOB;

static LONGLONG FloorDiv(LONGLONG dividend, LONGLONG divisor) {
    return dividend / divisor - (dividend % divisor < 0);
}

static LONG Wrapped(LONG value, LONG period) {
    return (value % period + period) % period;
}

static void Plot(const JOB* job, LONG x, LONG y) {
    const PDEV* pdev = (PDEV*)job->pso->dhpdev;
    BYTE* row = pdev->opaqueBits != NULL
                    ? pdev->opaqueBits + (LONGLONG)y * pdev->opaqueDelta
                    : (BYTE*)job->pso->pvScan0 + (LONGLONG)y * job->pso->lDelta;
    ULONG pen = job->pbo->iSolidColor;
    if (pen == 0xFFFFFFFF) {
        const TILE* tile = BRUSHOBJ_pvGetRbrush(job->pbo);
        const LONG column = Wrapped(x - job->origin.x, tile->size.cx);
        pen = tile->pixels[Wrapped(y - job->origin.y, tile->size.cy) * tile->size.cx + column];
    }
    const ULONG table = (pen & BACKGROUND ? job->mix >> 8 : job->mix & 0xFF) - 1;
    const ULONG old = ((ULONG*)row)[x];
    ((ULONG*)row)[x] = ((table & 1 ? ~pen & ~old : 0) | (table & 2 ? ~pen & old : 0) |
                        (table & 4 ? pen & ~old : 0) | (table & 8 ? pen & old : 0)) &
                       0xFFFFFF;
}

static BOOL DrawClipped(const JOB* job, CLIPOBJ* pco, void (*draw)(const JOB*, RECTL)) {
    struct {
        ULONG count;
        RECTL rects[50];
    } batch;
    if (pco->iDComplexity != DC_COMPLEX) {
        draw(job, pco->rclBounds);
        return TRUE;
    }
    CLIPOBJ_cEnumStart(pco, FALSE, CT_RECTANGLES, CD_ANY, 0);
    for (BOOL more = TRUE; more;) {
        more = CLIPOBJ_bEnum(pco, sizeof batch, &batch.count);
        for (ULONG i = 0; i < batch.count; ++i) {
            draw(job, batch.rects[i]);
        }
    }
    return TRUE;
}

/* Step i is at i * rise / run on the minor axis, rounded with halves towards the lower value. */
static void DrawLine(const JOB* job, RECTL clip) {
    const LONG dx = job->to.x - job->from.x;
    const LONG dy = job->to.y - job->from.y;
    const BOOL xMajor = abs(dx) >= abs(dy);
    const LONG run = abs(xMajor ? dx : dy);
    const LONGLONG rise = xMajor ? dy : dx;
    const LONG step = (xMajor ? dx : dy) < 0 ? -1 : 1;
    const LONG last = xMajor ? clip.right - 1 : clip.bottom - 1;
    for (LONG major = xMajor ? clip.left : clip.top; major <= last; ++major) {
        const LONG i = (major - (xMajor ? job->from.x : job->from.y)) * step;
        if (i >= 0 && i < run) {
            const LONG moved = (LONG)FloorDiv(2 * i * rise + run - 1, 2LL * run);
            const LONG x = xMajor ? major : job->from.x + moved;
            const LONG y = xMajor ? job->from.y + moved : major;
            if (xMajor ? y >= clip.top && y < clip.bottom : x >= clip.left && x < clip.right) {
                Plot(job, x, y);
            }
        }
    }
}

static BOOL APIENTRY LineTo(SURFOBJ* pso, CLIPOBJ* pco, BRUSHOBJ* pbo, LONG x1, LONG y1, LONG x2,
                            LONG y2, RECTL* bounds, MIX mix) {
    JOB line = {pso, pbo, {0, 0}, mix, {x1, y1}, {x2, y2}};
    return DrawClipped(&line, pco, DrawLine);
}

static void DrawArea(const JOB* job, RECTL clip) {
    const LONG width = job->box.right - job->box.left;
    for (LONG y = clip.top; y < clip.bottom; ++y) {
        for (LONG x = clip.left; x < clip.right; ++x) {
            const LONG winding =
                job->windings == NULL
                    ? 1
                    : job->windings[(y - job->box.top) * width + x - job->box.left];
            if (job->options & FP_WINDINGMODE ? winding != 0 : winding % 2 != 0) {
                Plot(job, x, y);
            }
        }
    }
}

/* An edge winds round the pixels on it and to its right, from its top to just above its bottom. */
static void AddEdge(const JOB* job, POINTFIX a, POINTFIX b) {
    const RECTL box = job->box;
    const POINTFIX top = a.y < b.y ? a : b;
    const POINTFIX bottom = a.y < b.y ? b : a;
    const LONGLONG height = (LONGLONG)bottom.y - top.y;
    for (LONG y = max(box.top, (top.y + 15) >> 4); y < box.bottom && y * 16 < bottom.y; ++y) {
        const LONGLONG crossing =
            top.x * height + (y * 16LL - top.y) * ((LONGLONG)bottom.x - top.x);
        const LONGLONG first = -FloorDiv(-crossing, 16 * height);
        for (LONGLONG x = max(first, box.left); x < box.right; ++x) {
            job->windings[(LONGLONG)(y - box.top) * (box.right - box.left) + x - box.left] +=
                a.y < b.y ? 1 : -1;
        }
    }
}

static BOOL APIENTRY FillPath(SURFOBJ* pso, PATHOBJ* ppo, CLIPOBJ* pco, BRUSHOBJ* pbo,
                              POINTL* origin, MIX mix, FLONG options) {
    JOB fill = {pso, pbo, *origin, mix, .box = pco->rclBounds, .options = options};
    const ULONG area = (ULONG)((fill.box.right - fill.box.left) * (fill.box.bottom - fill.box.top));
    fill.windings = EngAllocMem(FL_ZERO_MEMORY, area * sizeof(LONG), 'dniW');
    POINTFIX start = {0, 0};
    POINTFIX at = start;
    PATHOBJ_vEnumStart(ppo);
    for (BOOL records = TRUE; records;) {
        PATHDATA data;
        records = PATHOBJ_bEnum(ppo, &data);
        if (data.flags & PD_BEGINSUBPATH) {
            at = start = data.pptfx[0];
        }
        for (ULONG i = 0; i < data.count; at = data.pptfx[i++]) {
            AddEdge(&fill, at, data.pptfx[i]);
        }
        if (data.flags & PD_ENDSUBPATH) {
            AddEdge(&fill, at, start);
        }
    }
    DrawClipped(&fill, pco, DrawArea);
    EngFreeMem(fill.windings);
    return TRUE;
}

static BOOL APIENTRY Paint(SURFOBJ* pso, CLIPOBJ* pco, BRUSHOBJ* pbo, POINTL* origin, MIX mix) {
    JOB region = {pso, pbo, *origin, mix};
    return DrawClipped(&region, pco, DrawArea);
}

static ULONG BitAt(const SURFOBJ* bitmap, LONG x, LONG y) {
    return ((const BYTE*)bitmap->pvScan0)[y * bitmap->lDelta + x / 8] >> (7 - x % 8) & 1;
}

/* The kit's patterns are all of one bit. */
static BOOL APIENTRY RealizeBrush(BRUSHOBJ* pbo, SURFOBJ* target, SURFOBJ* pattern, SURFOBJ* mask,
                                  XLATEOBJ* colors, ULONG hatch) {
    const SIZEL size = pattern->sizlBitmap;
    TILE* tile =
        BRUSHOBJ_pvAllocRbrush(pbo, sizeof(TILE) + (ULONG)(size.cx * size.cy) * sizeof(ULONG));
    tile->size = size;
    for (LONG i = 0; i < size.cx * size.cy; ++i) {
        const BOOL between = mask != NULL && !BitAt(mask, i % size.cx, i / size.cx);
        tile->pixels[i] = XLATEOBJ_iXlate(colors, BitAt(pattern, i % size.cx, i / size.cx)) |
                          (between ? BACKGROUND : 0);
    }
    return TRUE;
}

static DHPDEV APIENTRY EnablePDEV(DEVMODEW* pdm, LPWSTR address, ULONG patternCount,
                                  HSURF* patterns, ULONG cjCaps, GDIINFO* info, ULONG cjDevInfo,
                                  DEVINFO* pdi, HDEV hdev, LPWSTR name, DDISIM_HARDWARE* hardware) {
    PDEV* pdev = EngAllocMem(FL_ZERO_MEMORY, sizeof(PDEV), 'tfoS');
    pdev->size.cx = (LONG)pdm->dmPelsWidth;
    pdev->size.cy = (LONG)pdm->dmPelsHeight;
    pdev->opaqueBits = hardware->pfnSetting(hardware, "surface") != NULL ? hardware->pvBits : NULL;
    pdev->opaqueDelta = hardware->lDelta;
    pdev->palette = EngCreatePalette(PAL_BGR, 0, NULL, 0, 0, 0);
    info->xStyleStep = info->yStyleStep = 1;
    info->denStyleStep = 3;
    pdi->flGraphicsCaps = GCAPS_ALTERNATEFILL | GCAPS_WINDINGFILL;
    pdi->hpalDefault = pdev->palette;
    return (DHPDEV)pdev;
}

static VOID APIENTRY CompletePDEV(PDEV* pdev, HDEV hdev) {
    pdev->hdev = hdev;
}

static HSURF APIENTRY EnableSurface(PDEV* pdev) {
    pdev->surface = pdev->opaqueBits != NULL
                        ? EngCreateDeviceSurface((DHSURF)pdev, pdev->size, BMF_32BPP)
                        : (HSURF)EngCreateBitmap(pdev->size, 0, BMF_32BPP, BMF_TOPDOWN, NULL);
    EngAssociateSurface(pdev->surface, pdev->hdev, HOOKS);
    return pdev->surface;
}

static VOID APIENTRY DisableSurface(PDEV* pdev) {
    EngDeleteSurface(pdev->surface);
}

static VOID APIENTRY DisablePDEV(PDEV* pdev) {
    EngDeletePalette(pdev->palette);
    EngFreeMem(pdev);
}

static VOID APIENTRY DisableDriver(VOID) {}

static DRVFN functions[] = {
    {INDEX_DrvEnablePDEV, (PFN)EnablePDEV},       {INDEX_DrvCompletePDEV, (PFN)CompletePDEV},
    {INDEX_DrvEnableSurface, (PFN)EnableSurface}, {INDEX_DrvDisableSurface, (PFN)DisableSurface},
    {INDEX_DrvDisablePDEV, (PFN)DisablePDEV},     {INDEX_DrvDisableDriver, (PFN)DisableDriver},
    {INDEX_DrvRealizeBrush, (PFN)RealizeBrush},   {INDEX_DrvLineTo, (PFN)LineTo},
    {INDEX_DrvFillPath, (PFN)FillPath},           {INDEX_DrvPaint, (PFN)Paint},
};

BOOL APIENTRY DrvEnableDriver(ULONG iEngineVersion, ULONG cj, DRVENABLEDATA* pded) {
    pded->iDriverVersion = DDI_DRIVER_VERSION_NT5;
    pded->c = ARRAYSIZE(functions);
    pded->pdrvfn = functions;
    return TRUE;
}
