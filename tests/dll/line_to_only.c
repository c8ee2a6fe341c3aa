/* A careless driver for the VGA. Its opaque surface hooks only DrvLineTo and DrvPaint, for solid
 * colours. It knows its mode's number, counts on write mode 2, fills with memset, and leaks.
 * With PLAIN_POINTERS it does without the register macros. */
#include "common.h"

#ifdef PLAIN_POINTERS
#undef WRITE_REGISTER_UCHAR
#define WRITE_REGISTER_UCHAR(at, value) (*(volatile UCHAR*)(at) = (value))
#endif

static BYTE* screen;

static void PaintPart(BYTE* address, ULONG mask, BYTE color) {
    WRITE_PORT_UCHAR((PUCHAR)0x3CE, 8);
    WRITE_PORT_UCHAR((PUCHAR)0x3CF, (BYTE)mask);
    (void)READ_REGISTER_UCHAR(address);
    WRITE_REGISTER_UCHAR(address, color);
}

static void PaintRow(LONG left, LONG right, LONG y, BYTE color) {
    BYTE* row = screen + (SIZE_T)y * 80;
    const LONG first = left / 8;
    const LONG last = (right - 1) / 8;
    const ULONG head = 0xFFU >> left % 8;
    const ULONG tail = 0xFF80U >> (right - 1) % 8;
    PaintPart(row + first, first == last ? head & tail : head, color);
    if (first != last) {
        PaintPart(row + last, tail, color);
        WRITE_PORT_USHORT((PUSHORT)0x3CE, 0xFF08);
        memset(row + first + 1, color, (SIZE_T)(last - first - 1));
    }
}

BOOL APIENTRY DrvPaint(SURFOBJ* pso, CLIPOBJ* pco, BRUSHOBJ* pbo, POINTL* pptlBrushOrg, MIX mix) {
    ENUMRECTS batch;
    if (LOBYTE(mix) != R2_COPYPEN || pbo->iSolidColor == 0xFFFFFFFF) {
        return FALSE;
    }
    for (BOOL more = TRUE; more;) {
        more = CLIPOBJ_bEnum(pco, sizeof batch, &batch.c);
        for (LONG y = batch.arcl->top; batch.c != 0 && y < batch.arcl->bottom; ++y) {
            PaintRow(batch.arcl->left, batch.arcl->right, y, (BYTE)pbo->iSolidColor);
        }
    }
    return TRUE;
}

BOOL APIENTRY DrvLineTo(SURFOBJ* pso, CLIPOBJ* pco, BRUSHOBJ* pbo, LONG x1, LONG y1, LONG x2,
                        LONG y2, RECTL* prclBounds, MIX mix) {
    if (y1 != y2 || x1 >= x2 || pco->iDComplexity != DC_TRIVIAL || LOBYTE(mix) != R2_COPYPEN) {
        return FALSE;
    }
    PaintRow(x1, x2, y1, (BYTE)pbo->iSolidColor);
    return TRUE;
}

DHPDEV APIENTRY DrvEnablePDEV(DEVMODEW* pdm, LPWSTR pwszLogAddress, ULONG cPat,
                              HSURF* phsurfPatterns, ULONG cjCaps, ULONG* pdevcaps, ULONG cjDevInfo,
                              DEVINFO* pdi, HDEV hdev, LPWSTR pwszDeviceName, HANDLE hDriver) {
    /* The colours that the card starts with. */
    ULONG colors[] = {0x000000, 0xAA0000, 0x00AA00, 0xAAAA00, 0x0000AA, 0xAA00AA,
                      0x0055AA, 0xAAAAAA, 0x555555, 0xFF5555, 0x55FF55, 0xFFFF55,
                      0x5555FF, 0xFF55FF, 0x55FFFF, 0xFFFFFF};
    miniport = hDriver;
    SetStyleSteps(pdevcaps);
    pdi->hpalDefault = palette = EngCreatePalette(PAL_INDEXED, 16, colors, 0, 0, 0);
    return EngAllocMem(0, 24, 0x6B61654C);
}

HSURF APIENTRY DrvEnableSurface(DHPDEV dhpdev) {
    const SIZEL size = {640, 480};
    screen = SetModeAndMap(0x12);
    if (screen == NULL) {
        return NULL;
    }
    memset(screen + 38400, 3, 64); /* Past the picture, but still the card's. */
    surface = EngCreateDeviceSurface((DHSURF)dhpdev, size, BMF_4BPP);
    EngAssociateSurface(surface, device, HOOK_LINETO | HOOK_PAINT);
    return surface;
}

VOID APIENTRY DrvDisableSurface(DHPDEV dhpdev) {
    EngDeleteSurface(surface);
}

VOID APIENTRY DrvDisableDriver(VOID) {}

DRIVER(FUNCTION(DrvLineTo), FUNCTION(DrvPaint), FUNCTION(DrvDisableDriver))
