/* A driver that hooks everything and passes it on to GDI, on a bitmap of any format.
 * Settings: bits=1|4|8|16|24|32, rows=up (bottom-up), memory=own (by EngModifySurface). */
#include <ddisim_hardware.h>
#include <stdlib.h>
#include <winddi.h>

typedef struct {
    HDEV hdev;
    HSURF surface;
    HPALETTE palette;
    SIZEL size;
    LONG bits;
    BOOL bottomUp;
    BOOL ownMemory;
    BYTE* memory;
} PDEV;

static BOOL APIENTRY LineTo(SURFOBJ* pso, CLIPOBJ* pco, BRUSHOBJ* pbo, LONG x1, LONG y1, LONG x2,
                            LONG y2, RECTL* bounds, MIX mix) {
    return EngLineTo(pso, pco, pbo, x1, y1, x2, y2, bounds, mix);
}

static BOOL APIENTRY StrokePath(SURFOBJ* pso, PATHOBJ* ppo, CLIPOBJ* pco, XFORMOBJ* pxo,
                                BRUSHOBJ* pbo, POINTL* origin, LINEATTRS* pla, MIX mix) {
    LINEATTRS attrs = *pla;
    const BOOL result = EngStrokePath(pso, ppo, pco, pxo, pbo, origin, &attrs, mix);
    pla->elStyleState = attrs.elStyleState;
    return result;
}

static BOOL APIENTRY FillPath(SURFOBJ* pso, PATHOBJ* ppo, CLIPOBJ* pco, BRUSHOBJ* pbo,
                              POINTL* origin, MIX mix, FLONG options) {
    return EngFillPath(pso, ppo, pco, pbo, origin, mix, options);
}

/* One rectangle at a time, as a blitter would. */
static BOOL APIENTRY Paint(SURFOBJ* pso, CLIPOBJ* pco, BRUSHOBJ* pbo, POINTL* origin, MIX mix) {
    struct {
        ULONG count;
        RECTL rects[20];
    } batch;
    CLIPOBJ* one = EngCreateClip();
    BOOL more = TRUE;
    one->iDComplexity = DC_RECT;
    CLIPOBJ_cEnumStart(pco, FALSE, CT_RECTANGLES, CD_ANY, 0);
    while (more) {
        more = CLIPOBJ_bEnum(pco, sizeof batch, &batch.count);
        for (ULONG i = 0; i < batch.count; ++i) {
            one->rclBounds = batch.rects[i];
            EngPaint(pso, one, pbo, origin, mix);
        }
    }
    EngDeleteClip(one);
    return TRUE;
}

/* Up to 8 bits, a ramp of greys. */
static HPALETTE MakePalette(LONG bits) {
    ULONG greys[256];
    if (bits > 8) {
        return bits == 16 ? EngCreatePalette(PAL_BITFIELDS, 0, NULL, 0xF800, 0x07E0, 0x001F)
                          : EngCreatePalette(bits == 24 ? PAL_RGB : PAL_BGR, 0, NULL, 0, 0, 0);
    }
    const ULONG count = 1U << bits;
    for (ULONG i = 0; i < count; ++i) {
        greys[i] = i * 255 / (count - 1) * 0x010101;
    }
    return EngCreatePalette(PAL_INDEXED, count, greys, 0, 0, 0);
}

static DHPDEV APIENTRY EnablePDEV(DEVMODEW* pdm, LPWSTR address, ULONG patternCount,
                                  HSURF* patterns, ULONG cjCaps, GDIINFO* info, ULONG cjDevInfo,
                                  DEVINFO* pdi, HDEV hdev, LPWSTR name, DDISIM_HARDWARE* hardware) {
    const char* bits = hardware->pfnSetting(hardware, "bits");
    PDEV* pdev = EngAllocMem(FL_ZERO_MEMORY, sizeof(PDEV), 'tnuP');
    pdev->size.cx = (LONG)pdm->dmPelsWidth;
    pdev->size.cy = (LONG)pdm->dmPelsHeight;
    pdev->bits = bits == NULL ? 32 : (LONG)strtol(bits, NULL, 10);
    pdev->bottomUp = hardware->pfnSetting(hardware, "rows") != NULL;
    pdev->ownMemory = hardware->pfnSetting(hardware, "memory") != NULL;
    pdev->palette = MakePalette(pdev->bits);
    info->xStyleStep = 3;
    info->yStyleStep = 4;
    info->denStyleStep = 12;
    pdi->flGraphicsCaps =
        GCAPS_BEZIERS | GCAPS_GEOMETRICWIDE | GCAPS_ALTERNATEFILL | GCAPS_WINDINGFILL;
    pdi->hpalDefault = pdev->palette;
    return (DHPDEV)pdev;
}

static VOID APIENTRY CompletePDEV(PDEV* pdev, HDEV hdev) {
    pdev->hdev = hdev;
}

static HSURF APIENTRY EnableSurface(PDEV* pdev) {
    const FLONG hooks = HOOK_STROKEPATH | HOOK_FILLPATH | HOOK_PAINT | HOOK_LINETO;
    const ULONG format =
        (ULONG)(pdev->bits <= 4 ? BMF_1BPP + pdev->bits / 4 : BMF_4BPP + pdev->bits / 8);
    if (!pdev->ownMemory) {
        pdev->surface =
            (HSURF)EngCreateBitmap(pdev->size, 0, format, pdev->bottomUp ? 0 : BMF_TOPDOWN, NULL);
        EngAssociateSurface(pdev->surface, pdev->hdev, hooks);
        return pdev->surface;
    }
    const LONG stride = pdev->size.cx * 4 + 8;
    pdev->memory = EngAllocMem(0, (ULONG)(stride * pdev->size.cy), 'stiB');
    pdev->surface = EngCreateDeviceSurface((DHSURF)pdev, pdev->size, format);
    EngModifySurface(pdev->surface, pdev->hdev, hooks, 0, (DHSURF)pdev,
                     pdev->memory + (pdev->bottomUp ? stride * (pdev->size.cy - 1) : 0),
                     pdev->bottomUp ? -stride : stride, NULL);
    return pdev->surface;
}

static VOID APIENTRY DisableSurface(PDEV* pdev) {
    EngDeleteSurface(pdev->surface);
    EngFreeMem(pdev->memory);
}

static VOID APIENTRY DisablePDEV(PDEV* pdev) {
    EngDeletePalette(pdev->palette);
    EngFreeMem(pdev);
}

static VOID APIENTRY DisableDriver(VOID) {}

static DRVFN functions[] = {
    {INDEX_DrvEnablePDEV, (PFN)EnablePDEV},
    {INDEX_DrvCompletePDEV, (PFN)CompletePDEV},
    {INDEX_DrvEnableSurface, (PFN)EnableSurface},
    {INDEX_DrvDisableSurface, (PFN)DisableSurface},
    {INDEX_DrvDisablePDEV, (PFN)DisablePDEV},
    {INDEX_DrvDisableDriver, (PFN)DisableDriver},
    {INDEX_DrvStrokePath, (PFN)StrokePath},
    {INDEX_DrvFillPath, (PFN)FillPath},
    {INDEX_DrvPaint, (PFN)Paint},
    {INDEX_DrvLineTo, (PFN)LineTo},
};

BOOL APIENTRY DrvEnableDriver(ULONG iEngineVersion, ULONG cj, DRVENABLEDATA* pded) {
    pded->iDriverVersion = DDI_DRIVER_VERSION_NT5;
    pded->c = ARRAYSIZE(functions);
    pded->pdrvfn = functions;
    return TRUE;
}
