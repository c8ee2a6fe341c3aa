/* A small display driver in the real style, for the VGA's mode 12h. It gets its mode, memory and
 * colours from the video miniport, and draws on the four planes through the card's ports. The one
 * source builds as a module, and as a DLL for x86 or x64: see docs/real-drivers.md.
 *
 *     cc -shared -fPIC $(pkg-config --cflags ddisim-ddi) vga.c -o vga.so
 *     ddisim conform --driver ./vga.so --device vga
 */
#include <stdarg.h>

#include <windef.h>
#include <wingdi.h>

#include <devioctl.h>
#include <ioaccess.h>
#include <ntddvdeo.h>
#include <winddi.h>
#include <winerror.h>

enum { COLORS = 16, PIXELS_A_STYLE_UNIT = 3, TAG = 0x20616756 /* "Vga " */ };

/* The graphics controller's port, three of its registers, and how it can combine a write. */
#define GRAPHICS_PORT ((PUSHORT)0x3CE)
enum { DATA_ROTATE = 3, MODE = 5, BIT_MASK = 8 };
enum { REPLACE = 0x00, AND = 0x08, XOR = 0x18 };

typedef struct {
    HANDLE miniport;
    HDEV hdev;
    HSURF surface;
    HPALETTE palette;
    VIDEO_MODE_INFORMATION mode;
    UCHAR* screen;
    UCHAR registers[BIT_MASK + 1]; /* What was last written to each. */
} PDEV;

/* With the colour known, any mix is (old & keep) ^ flip. */
typedef struct {
    UCHAR keep, flip;
} INK;

/* A realized brush. Each cell is a colour, plus BACKGROUND where the background mix applies. */
enum { BACKGROUND = 0x80 };
typedef struct {
    SIZEL size;
    UCHAR cells[];
} TILE;

/* The planes */

static void SetRegister(PDEV* pdev, UCHAR index, UCHAR value) {
    if (pdev->registers[index] != value) {
        pdev->registers[index] = value;
        WRITE_PORT_USHORT(GRAPHICS_PORT, MAKEWORD(index, value));
    }
}

/* Bit (2 * pen + destination) of the ROP2 less one is the result. */
static INK InkOf(ULONG color, ULONG rop2) {
    const ULONG table = rop2 - 1;
    const ULONG overZeros = (table & 1 ? ~color : 0) | (table & 4 ? color : 0);
    const ULONG overOnes = (table & 2 ? ~color : 0) | (table & 8 ? color : 0);
    const INK ink = {(UCHAR)((overZeros ^ overOnes) & 15), (UCHAR)(overZeros & 15)};
    return ink;
}

/* In write mode 2 the byte is a colour. The read loads the latches, which supply the other pixels.
 */
static void Combine(PDEV* pdev, UCHAR* address, UCHAR function, UCHAR color) {
    SetRegister(pdev, DATA_ROTATE, function);
    (void)READ_REGISTER_UCHAR(address);
    WRITE_REGISTER_UCHAR(address, color);
}

/* `mask` chooses among the eight pixels that share x's byte. */
static void PaintByte(PDEV* pdev, LONG x, LONG y, ULONG mask, INK ink) {
    UCHAR* address = pdev->screen + (SIZE_T)y * pdev->mode.ScreenStride + (x >> 3);
    SetRegister(pdev, BIT_MASK, (UCHAR)mask);
    if (ink.keep != 0 && ink.keep != 15) {
        Combine(pdev, address, AND, ink.keep);
    }
    Combine(pdev, address, ink.keep == 0 ? REPLACE : XOR, ink.flip);
}

/* Lines */

static LONGLONG Abs(LONGLONG value) {
    return value < 0 ? -value : value;
}

static LONGLONG CeilDiv(LONGLONG dividend, LONGLONG divisor) {
    return dividend / divisor + (dividend % divisor > 0);
}

/* (u, v) is from a pixel's centre, in sixteenths. Only part of the border is the diamond's. */
static BOOL InDiamond(LONGLONG u, LONGLONG v, LONGLONG dx, LONGLONG dy) {
    if (Abs(u) + Abs(v) != 8) {
        return Abs(u) + Abs(v) < 8;
    }
    return Abs(dx) != Abs(dy) ? u == 8 || v == 8 : v >= 0 && (dx == dy ? u <= 0 : u >= 0);
}

/* Whether a pixel is on a dash. With square pixels each moves the style on by one step. */
static BOOL OnDash(const LINEATTRS* attrs, LONG state, LONG index) {
    ULONG entry = HIWORD(state) + (ULONG)index;
    if ((attrs->fl & LA_ALTERNATE) == 0) {
        LONG lap = 0;
        for (entry = 0; attrs->pstyle != NULL && entry < attrs->cstyle; ++entry) {
            lap += attrs->pstyle[entry].l;
        }
        if (lap == 0) {
            return TRUE;
        }
        /* An odd number of entries swaps dash and gap on each lap, so the period is two laps. */
        LONG left = (HIWORD(state) + (LOWORD(state) + index) / PIXELS_A_STYLE_UNIT) % (2 * lap);
        for (entry = 0; left >= attrs->pstyle[entry % attrs->cstyle].l; ++entry) {
            left -= attrs->pstyle[entry % attrs->cstyle].l;
        }
    }
    return (entry % 2 == 0) == ((attrs->fl & LA_STARTGAP) == 0);
}

/* The major axis is the one on which the segment moves further. */
static void DrawRun(PDEV* pdev, const CLIPLINE* line, RUN run, const LINEATTRS* attrs, INK ink) {
    const LONGLONG dx = (LONGLONG)line->ptfxB.x - line->ptfxA.x;
    const LONGLONG dy = (LONGLONG)line->ptfxB.y - line->ptfxA.y;
    const BOOL xMajor = Abs(dx) >= Abs(dy);
    const LONGLONG startMajor = xMajor ? line->ptfxA.x : line->ptfxA.y;
    const LONGLONG startMinor = xMajor ? line->ptfxA.y : line->ptfxA.x;
    const LONGLONG length = Abs(xMajor ? dx : dy);
    const LONGLONG rise = xMajor ? dy : dx;
    const LONG step = (xMajor ? dx : dy) < 0 ? -1 : 1;

    /* The first pixel is the one whose diamond holds the start, or else the next. */
    const LONGLONG behind = -step * CeilDiv(-step * startMajor, 16);
    const LONGLONG along = startMajor - 16 * behind;
    const LONGLONG across = startMinor - 16 * CeilDiv(startMinor - 8, 16);
    const BOOL inside = InDiamond(xMajor ? along : across, xMajor ? across : along, dx, dy);
    LONG major = (LONG)(behind + (LONGLONG)step * (run.iStart + !inside));

    /* The nearest minor coordinate, with a tie going up or left, is exact / (16 * length) rounded
     * up. `slack` is what the rounding added. */
    const LONGLONG exact = (startMinor - 8) * length + (16LL * major - startMajor) * step * rise;
    LONG minor = (LONG)CeilDiv(exact, 16 * length);
    LONGLONG slack = 16 * length * minor - exact;
    for (LONG index = run.iStart; index <= run.iStop; ++index, major += step) {
        if (OnDash(attrs, line->lStyleState, index)) {
            const LONG x = xMajor ? major : minor;
            PaintByte(pdev, x, xMajor ? minor : major, 0x80U >> (x & 7), ink);
        }
        slack -= 16 * rise;
        const LONG carry = slack < 0 ? 1 : (slack >= 16 * length ? -1 : 0);
        minor += carry;
        slack += 16 * length * carry;
    }
}

BOOL APIENTRY DrvStrokePath(SURFOBJ* pso, PATHOBJ* ppo, CLIPOBJ* pco, XFORMOBJ* pxo, BRUSHOBJ* pbo,
                            POINTL* pptlBrushOrg, LINEATTRS* plineattrs, MIX mix) {
    const INK ink = InkOf(pbo->iSolidColor, LOBYTE(mix));
    CLIPLINE line;
    PATHOBJ_vEnumStartClipLines(ppo, pco, pso, plineattrs);
    for (BOOL more = TRUE; more;) {
        more = PATHOBJ_bEnumClipLines(ppo, sizeof line, &line);
        if (line.c != 0) {
            DrawRun((PDEV*)pso->dhpdev, &line, line.arun[0], plineattrs, ink);
        }
    }
    return TRUE;
}

/* Areas. GDI turns fills and wide lines into regions, and gives them to DrvPaint. */

/* This driver has no DrvDitherColor, so a pattern has 1 bit a pixel or 32. */
static ULONG PixelOf(const SURFOBJ* bitmap, LONG x, LONG y) {
    const BYTE* row = (const BYTE*)bitmap->pvScan0 + (LONG_PTR)y * bitmap->lDelta;
    return bitmap->iBitmapFormat == BMF_1BPP ? (ULONG)row[x / 8] >> (7 - x % 8) & 1
                                             : ((const ULONG*)row)[x];
}

BOOL APIENTRY DrvRealizeBrush(BRUSHOBJ* pbo, SURFOBJ* psoTarget, SURFOBJ* psoPattern,
                              SURFOBJ* psoMask, XLATEOBJ* pxlo, ULONG iHatch) {
    const SIZEL size = psoPattern->sizlBitmap;
    TILE* tile = BRUSHOBJ_pvAllocRbrush(pbo, (ULONG)sizeof(TILE) + (ULONG)(size.cx * size.cy));
    if (tile == NULL) {
        return FALSE;
    }
    tile->size = size;
    for (LONG y = 0; y < size.cy; ++y) {
        for (LONG x = 0; x < size.cx; ++x) {
            const ULONG flag = psoMask != NULL && PixelOf(psoMask, x, y) == 0 ? BACKGROUND : 0;
            tile->cells[y * size.cx + x] =
                (UCHAR)(XLATEOBJ_iXlate(pxlo, PixelOf(psoPattern, x, y)) | flag);
        }
    }
    return TRUE;
}

static void PaintSolid(PDEV* pdev, RECTL area, INK ink) {
    for (LONG x = area.left; x < area.right; x = (x | 7) + 1) {
        const ULONG mask = 0xFFU >> (x & 7) & 0xFF00U >> min(area.right - (x & ~7), 8);
        for (LONG y = area.top; y < area.bottom; ++y) {
            PaintByte(pdev, x, y, mask, ink);
        }
    }
}

static LONG Wrapped(LONG value, LONG period) {
    return (value % period + period) % period;
}

static void PaintTile(PDEV* pdev, RECTL area, const TILE* tile, POINTL origin, MIX mix) {
    for (LONG x = area.left; x < area.right; ++x) {
        const UCHAR* column = tile->cells + Wrapped(x - origin.x, tile->size.cx);
        for (LONG y = area.top; y < area.bottom; ++y) {
            const UCHAR cell =
                column[(SIZE_T)Wrapped(y - origin.y, tile->size.cy) * (SIZE_T)tile->size.cx];
            PaintByte(pdev, x, y, 0x80U >> (x & 7),
                      InkOf(cell, cell & BACKGROUND ? HIBYTE(mix) : LOBYTE(mix)));
        }
    }
}

BOOL APIENTRY DrvPaint(SURFOBJ* pso, CLIPOBJ* pco, BRUSHOBJ* pbo, POINTL* pptlBrushOrg, MIX mix) {
    const BOOL solid = pbo->iSolidColor != 0xFFFFFFFF;
    const TILE* tile = solid || pbo->pvRbrush != NULL ? pbo->pvRbrush : BRUSHOBJ_pvGetRbrush(pbo);
    struct {
        ULONG count;
        RECTL rects[16];
    } batch;
    if (!solid && tile == NULL) {
        return FALSE;
    }
    CLIPOBJ_cEnumStart(pco, FALSE, CT_RECTANGLES, CD_ANY, 0);
    for (BOOL more = TRUE; more;) {
        more = CLIPOBJ_bEnum(pco, sizeof batch, &batch.count);
        for (ULONG i = 0; i < batch.count; ++i) {
            if (solid) {
                PaintSolid((PDEV*)pso->dhpdev, batch.rects[i],
                           InkOf(pbo->iSolidColor, LOBYTE(mix)));
            } else {
                PaintTile((PDEV*)pso->dhpdev, batch.rects[i], tile, *pptlBrushOrg, mix);
            }
        }
    }
    return TRUE;
}

/* The miniport */

static BOOL Request(HANDLE miniport, DWORD code, PVOID in, DWORD inSize, PVOID out, DWORD outSize) {
    DWORD returned;
    return EngDeviceIoControl(miniport, code, in, inSize, out, outSize, &returned) == NO_ERROR;
}

static BOOL FindMode(PDEV* pdev, const DEVMODEW* wanted) {
    VIDEO_NUM_MODES list;
    if (!Request(pdev->miniport, IOCTL_VIDEO_QUERY_NUM_AVAIL_MODES, NULL, 0, &list, sizeof list)) {
        return FALSE;
    }
    const ULONG size = list.NumModes * list.ModeInformationLength;
    BYTE* modes = EngAllocMem(0, size, TAG);
    if (modes != NULL &&
        Request(pdev->miniport, IOCTL_VIDEO_QUERY_AVAIL_MODES, NULL, 0, modes, size)) {
        for (ULONG at = 0; at < size; at += list.ModeInformationLength) {
            const VIDEO_MODE_INFORMATION* mode = (const VIDEO_MODE_INFORMATION*)(modes + at);
            if (mode->NumberOfPlanes == 4 && mode->VisScreenWidth == wanted->dmPelsWidth &&
                mode->VisScreenHeight == wanted->dmPelsHeight &&
                mode->Frequency == wanted->dmDisplayFrequency) {
                pdev->mode = *mode;
            }
        }
    }
    EngFreeMem(modes);
    return pdev->mode.Length != 0;
}

/* In Windows' order: bits 0, 1 and 2 add AAh to red, green and blue, and bit 3 adds 55h to all. */
static COLORREF ColorAt(ULONG index) {
    return (index & 1) * 0xAA + (index >> 1 & 1) * 0xAA00 + (index >> 2 & 1) * 0xAA0000 +
           (index >> 3) * 0x555555;
}

/* A pixel chooses a palette register, which chooses an entry of the DAC, with 6 bits a channel. */
static BOOL LoadColors(HANDLE miniport) {
    struct {
        USHORT count, first, entries[COLORS];
    } registers = {COLORS, 0, {0}};
    struct {
        USHORT count, first;
        ULONG entries[COLORS];
    } dac = {COLORS, 0, {0}};
    for (ULONG i = 0; i < COLORS; ++i) {
        registers.entries[i] = (USHORT)i;
        dac.entries[i] = ColorAt(i) >> 2 & 0x3F3F3F;
    }
    return Request(miniport, IOCTL_VIDEO_SET_PALETTE_REGISTERS, &registers, sizeof registers, NULL,
                   0) &&
           Request(miniport, IOCTL_VIDEO_SET_COLOR_REGISTERS, &dac, sizeof dac, NULL, 0);
}

/* The life cycle */

DHPDEV APIENTRY DrvEnablePDEV(DEVMODEW* pdm, LPWSTR pwszLogAddress, ULONG cPat,
                              HSURF* phsurfPatterns, ULONG cjCaps, ULONG* pdevcaps, ULONG cjDevInfo,
                              DEVINFO* pdi, HDEV hdev, LPWSTR pwszDeviceName, HANDLE hDriver) {
    PDEV found = {.miniport = hDriver};
    if (cjCaps < sizeof(GDIINFO) || cjDevInfo < sizeof(DEVINFO) || !FindMode(&found, pdm)) {
        return NULL;
    }
    PDEV* pdev = EngAllocMem(0, sizeof(PDEV), TAG);
    if (pdev == NULL) {
        return NULL;
    }
    *pdev = found;
    ULONG colors[COLORS];
    for (ULONG i = 0; i < COLORS; ++i) {
        colors[i] = ColorAt(i);
    }
    pdi->hpalDefault = pdev->palette = EngCreatePalette(PAL_INDEXED, COLORS, colors, 0, 0, 0);
    pdi->iDitherFormat = BMF_4BPP;

    GDIINFO* info = (GDIINFO*)pdevcaps;
    info->ulTechnology = DT_RASDISPLAY;
    info->ulHorzRes = pdm->dmPelsWidth;
    info->ulVertRes = pdm->dmPelsHeight;
    info->cBitsPixel = 1;
    info->cPlanes = 4;
    info->ulNumColors = COLORS;
    info->ulAspectX = info->ulAspectY = 100;
    info->ulAspectXY = 141;
    info->xStyleStep = info->yStyleStep = 1;
    info->denStyleStep = PIXELS_A_STYLE_UNIT;
    return (DHPDEV)pdev;
}

VOID APIENTRY DrvCompletePDEV(DHPDEV dhpdev, HDEV hdev) {
    ((PDEV*)dhpdev)->hdev = hdev;
}

VOID APIENTRY DrvDisableSurface(DHPDEV dhpdev) {
    PDEV* pdev = (PDEV*)dhpdev;
    VIDEO_MEMORY memory = {pdev->screen};
    EngDeleteSurface(pdev->surface);
    Request(pdev->miniport, IOCTL_VIDEO_UNMAP_VIDEO_MEMORY, &memory, sizeof memory, NULL, 0);
    Request(pdev->miniport, IOCTL_VIDEO_RESET_DEVICE, NULL, 0, NULL, 0);
}

HSURF APIENTRY DrvEnableSurface(DHPDEV dhpdev) {
    PDEV* pdev = (PDEV*)dhpdev;
    VIDEO_MODE mode = {pdev->mode.ModeIndex};
    VIDEO_MEMORY anywhere = {NULL};
    VIDEO_MEMORY_INFORMATION mapped;
    if (!Request(pdev->miniport, IOCTL_VIDEO_SET_CURRENT_MODE, &mode, sizeof mode, NULL, 0) ||
        !LoadColors(pdev->miniport) ||
        !Request(pdev->miniport, IOCTL_VIDEO_MAP_VIDEO_MEMORY, &anywhere, sizeof anywhere, &mapped,
                 sizeof mapped)) {
        return NULL;
    }
    pdev->screen = mapped.FrameBufferBase;
    pdev->registers[BIT_MASK] = 0xFF; /* As setting the mode leaves it. */
    SetRegister(pdev, MODE, 2);

    const SIZEL size = {(LONG)pdev->mode.VisScreenWidth, (LONG)pdev->mode.VisScreenHeight};
    pdev->surface = EngCreateDeviceSurface((DHSURF)pdev, size, BMF_4BPP);
    if (!EngAssociateSurface(pdev->surface, pdev->hdev, HOOK_STROKEPATH | HOOK_PAINT)) {
        DrvDisableSurface(dhpdev);
        return NULL;
    }
    return pdev->surface;
}

VOID APIENTRY DrvDisablePDEV(DHPDEV dhpdev) {
    EngDeletePalette(((PDEV*)dhpdev)->palette);
    EngFreeMem(dhpdev);
}

VOID APIENTRY DrvDisableDriver(VOID) {}

static DRVFN functions[] = {
    {INDEX_DrvEnablePDEV, (PFN)DrvEnablePDEV},
    {INDEX_DrvCompletePDEV, (PFN)DrvCompletePDEV},
    {INDEX_DrvEnableSurface, (PFN)DrvEnableSurface},
    {INDEX_DrvDisableSurface, (PFN)DrvDisableSurface},
    {INDEX_DrvDisablePDEV, (PFN)DrvDisablePDEV},
    {INDEX_DrvDisableDriver, (PFN)DrvDisableDriver},
    {INDEX_DrvRealizeBrush, (PFN)DrvRealizeBrush},
    {INDEX_DrvStrokePath, (PFN)DrvStrokePath},
    {INDEX_DrvPaint, (PFN)DrvPaint},
};

BOOL APIENTRY DrvEnableDriver(ULONG iEngineVersion, ULONG cj, DRVENABLEDATA* pded) {
    pded->iDriverVersion = DDI_DRIVER_VERSION_NT5;
    pded->c = sizeof functions / sizeof functions[0];
    pded->pdrvfn = functions;
    return TRUE;
}
