/* The life cycle that the drivers in this folder share: a 32-bit bitmap of their own, with unequal
 * style steps. Each ends with DRIVER(). Nothing here is mutated. */
#include <winddi.h>

enum { X_STEP = 3, Y_STEP = 4, DEN = 12 };

typedef struct {
    HDEV hdev;
    HSURF surface;
    HPALETTE palette;
    SIZEL size;
} PDEV;

static FLONG hooks, capabilities;

/* Bit (2 * pen + destination) of the ROP2 less one is the result. */
static void Mix(const SURFOBJ* pso, LONG x, LONG y, ULONG pen, ULONG rop2) {
    ULONG* pixel = (ULONG*)((BYTE*)pso->pvScan0 + (LONGLONG)y * pso->lDelta) + x;
    const ULONG table = rop2 - 1;
    const ULONG overZeros = (table & 1 ? ~pen : 0) | (table & 4 ? pen : 0);
    const ULONG overOnes = (table & 2 ? ~pen : 0) | (table & 8 ? pen : 0);
    *pixel = ((~*pixel & overZeros) | (*pixel & overOnes)) & 0xFFFFFF;
}

static ULONG ColorOf(const BRUSHOBJ* pbo) {
    return pbo != NULL ? pbo->iSolidColor : 0;
}

/* What a NULL pco stands for. */
static CLIPOBJ WholeSurface(const SURFOBJ* pso) {
    const CLIPOBJ whole = {
        0, {0, 0, pso->sizlBitmap.cx, pso->sizlBitmap.cy}, DC_TRIVIAL, FC_RECT, TC_RECTANGLES, 0};
    return whole;
}

static DHPDEV APIENTRY EnablePDEV(DEVMODEW* pdm, LPWSTR address, ULONG patternCount,
                                  HSURF* patterns, ULONG cjCaps, GDIINFO* info, ULONG cjDevInfo,
                                  DEVINFO* pdi, HDEV hdev, LPWSTR name, HANDLE miniport) {
    PDEV* pdev = EngAllocMem(FL_ZERO_MEMORY, sizeof(PDEV), 0x6174754D);
    pdev->size.cx = (LONG)pdm->dmPelsWidth;
    pdev->size.cy = (LONG)pdm->dmPelsHeight;
    pdi->hpalDefault = pdev->palette = EngCreatePalette(PAL_BGR, 0, NULL, 0, 0, 0);
    pdi->flGraphicsCaps = capabilities;
    info->xStyleStep = X_STEP;
    info->yStyleStep = Y_STEP;
    info->denStyleStep = DEN;
    return (DHPDEV)pdev;
}

static VOID APIENTRY CompletePDEV(PDEV* pdev, HDEV hdev) {
    pdev->hdev = hdev;
}

static HSURF APIENTRY EnableSurface(PDEV* pdev) {
    pdev->surface = (HSURF)EngCreateBitmap(pdev->size, 0, BMF_32BPP, BMF_TOPDOWN, NULL);
    EngAssociateSurface(pdev->surface, pdev->hdev, hooks);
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

static ULONG APIENTRY GetModes(HANDLE miniport, ULONG cjSize, DEVMODEW* pdm) {
    if (pdm != NULL) {
        *pdm = (DEVMODEW){
            .dmSize = sizeof *pdm, .dmBitsPerPel = 32, .dmPelsWidth = 640, .dmPelsHeight = 480};
    }
    return sizeof *pdm;
}

static BOOL APIENTRY AssertMode(PDEV* pdev, BOOL enable) {
    return TRUE;
}

#define FUNCTION(name)                                                                             \
    { INDEX_Drv##name, (PFN)(name) }

/* The other arguments are its drawing functions. */
#define DRIVER(hookFlags, capabilityFlags, ...)                                                    \
    static DRVFN functions[] = {                                                                   \
        FUNCTION(EnablePDEV),     FUNCTION(CompletePDEV), FUNCTION(EnableSurface),                 \
        FUNCTION(DisableSurface), FUNCTION(DisablePDEV),  FUNCTION(DisableDriver),                 \
        FUNCTION(GetModes),       FUNCTION(AssertMode),   __VA_ARGS__};                            \
    BOOL APIENTRY DrvEnableDriver(ULONG iEngineVersion, ULONG cj, DRVENABLEDATA* pded) {           \
        hooks = (hookFlags);                                                                       \
        capabilities = (capabilityFlags);                                                          \
        *pded = (DRVENABLEDATA){DDI_DRIVER_VERSION_NT5, ARRAYSIZE(functions), functions};          \
        return TRUE;                                                                               \
    }
