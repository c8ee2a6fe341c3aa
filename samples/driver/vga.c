/* A small display driver in the real style, for the VGA's mode 12h. It gets its mode, memory and
 * colours from the video miniport, and draws on the four planes through the card's ports. The one
 * source builds as a module, and as a DLL for x86 or x64: see docs/real-drivers.md.
 *
 *     cc -shared -fPIC $(pkg-config --cflags ddisim-ddi) vga.c -o vga.so
 *     ddisim conform --strict --driver ./vga.so --device vga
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

/* The graphics controller's port, four of its registers, and how it can combine a write. */
#define GRAPHICS_PORT ((PUSHORT)0x3CE)
enum { DATA_ROTATE = 3, READ_MAP = 4, MODE = 5, BIT_MASK = 8 };
enum { REPLACE = 0x00, AND = 0x08, XOR = 0x18 };

typedef struct {
    HANDLE miniport;
    HDEV hdev;
    HSURF surface;
    HPALETTE palette;
    VIDEO_MODE_INFORMATION mode;
    UCHAR* screen;
    SURFOBJ* copy;                 /* A bitmap of the screen's size, on which GDI can draw. */
    UCHAR registers[BIT_MASK + 1]; /* What was last written to each. */
} PDEV;

/* With the colour known, any mix is (old & keep) ^ flip. */
typedef struct {
    UCHAR keep, flip;
} INK;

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
    const INK ink = InkOf(pbo != NULL ? pbo->iSolidColor : 0, LOBYTE(mix));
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

/* Areas. GDI turns fills and wide lines into clips, and gives them to DrvBitBlt. */

static void PaintSolid(PDEV* pdev, RECTL area, const RECTL* within, INK ink) {
    const LONG right = min(area.right, within->right);
    for (LONG x = max(area.left, within->left); x < right; x = (x | 7) + 1) {
        const ULONG mask = 0xFFU >> (x & 7) & 0xFF00U >> min(right - (x & ~7), 8);
        for (LONG y = max(area.top, within->top); y < min(area.bottom, within->bottom); ++y) {
            PaintByte(pdev, x, y, mask, ink);
        }
    }
}

static BOOL FillSolid(PDEV* pdev, const RECTL* target, CLIPOBJ* pco, INK ink) {
    ENUMRECTS batch = {1, {*target}};
    BOOL more = pco != NULL && pco->iDComplexity != DC_TRIVIAL;
    if (more) {
        CLIPOBJ_cEnumStart(pco, FALSE, CT_RECTANGLES, CD_ANY, 0);
    }
    do {
        more = more && CLIPOBJ_bEnum(pco, sizeof batch, &batch.c);
        if (batch.c != 0) {
            PaintSolid(pdev, batch.arcl[0], target, ink);
        }
    } while (more);
    return TRUE;
}

/* In the copy eight pixels are a ULONG, and each byte has the left of two in its high half. */
static ULONG ShiftOf(ULONG pixel) {
    return 4 * (pixel ^ 1);
}

static ULONG ReadEight(PDEV* pdev, LONG x, LONG y) {
    ULONG pixels = 0;
    for (UCHAR plane = 0; plane < 4; ++plane) {
        SetRegister(pdev, READ_MAP, plane);
        const ULONG bits =
            READ_REGISTER_UCHAR(pdev->screen + (SIZE_T)y * pdev->mode.ScreenStride + x / 8);
        for (ULONG i = 0; i < 8; ++i) {
            pixels |= (bits >> (7 - i) & 1) << (ShiftOf(i) + plane);
        }
    }
    return pixels;
}

/* A colour at a time. */
static void WriteEight(PDEV* pdev, LONG x, LONG y, ULONG pixels) {
    UCHAR masks[COLORS] = {0};
    for (ULONG i = 0; i < 8; ++i) {
        masks[pixels >> ShiftOf(i) & 15] |= (UCHAR)(0x80U >> i);
    }
    for (ULONG color = 0; color < COLORS; ++color) {
        if (masks[color] != 0) {
            PaintByte(pdev, x, y, masks[color], InkOf(color, R2_COPYPEN));
        }
    }
}

/* Between the planes and the copy, in whole bytes. */
static BOOL Transfer(PDEV* pdev, RECTL area, BOOL toScreen) {
    const SURFOBJ copy = *pdev->copy;
    for (LONG y = max(area.top, 0); y < min(area.bottom, copy.sizlBitmap.cy); ++y) {
        ULONG* row = (ULONG*)((BYTE*)copy.pvScan0 + (LONG_PTR)y * copy.lDelta);
        for (LONG x = max(area.left, 0) & ~7; x < min(area.right, copy.sizlBitmap.cx); x += 8) {
            if (toScreen) {
                WriteEight(pdev, x, y, row[x / 8]);
            } else {
                row[x / 8] = ReadEight(pdev, x, y);
            }
        }
    }
    return TRUE;
}

/* Either surface may be a bitmap. All but a solid fill is left to GDI, on the copy. */
BOOL APIENTRY DrvBitBlt(SURFOBJ* psoTrg, SURFOBJ* psoSrc, SURFOBJ* psoMask, CLIPOBJ* pco,
                        XLATEOBJ* pxlo, RECTL* prclTrg, POINTL* pptlSrc, POINTL* pptlMask,
                        BRUSHOBJ* pbo, POINTL* pptlBrush, ROP4 rop4) {
    const BOOL toScreen = psoTrg->iType == STYPE_DEVICE;
    const BOOL usesSource = ((rop4 ^ rop4 >> 2) & 0x3333) != 0;
    const ULONG color = ((rop4 ^ rop4 >> 4) & 0x0F0F) != 0 ? pbo->iSolidColor : 0;
    PDEV* pdev = (PDEV*)(toScreen ? psoTrg : psoSrc)->dhpdev;
    if (toScreen && !usesSource && LOBYTE(rop4) == HIBYTE(rop4) && color != 0xFFFFFFFF) {
        return FillSolid(pdev, prclTrg, pco, InkOf(color, ((rop4 & 3) | (rop4 >> 2 & 12)) + 1));
    }
    if (usesSource && psoSrc->iType == STYPE_DEVICE) {
        const RECTL from = {pptlSrc->x, pptlSrc->y, pptlSrc->x + prclTrg->right - prclTrg->left,
                            pptlSrc->y + prclTrg->bottom - prclTrg->top};
        Transfer(pdev, from, FALSE);
        psoSrc = pdev->copy;
    }
    return (!toScreen || Transfer(pdev, *prclTrg, FALSE)) &&
           EngBitBlt(toScreen ? pdev->copy : psoTrg, psoSrc, psoMask, pco, pxlo, prclTrg, pptlSrc,
                     pptlMask, pbo, pptlBrush, rop4) &&
           (!toScreen || Transfer(pdev, *prclTrg, TRUE));
}

BOOL APIENTRY DrvCopyBits(SURFOBJ* psoDest, SURFOBJ* psoSrc, CLIPOBJ* pco, XLATEOBJ* pxlo,
                          RECTL* prclDest, POINTL* pptlSrc) {
    return DrvBitBlt(psoDest, psoSrc, NULL, pco, pxlo, prclDest, pptlSrc, NULL, NULL, NULL, 0xCCCC);
}

BOOL APIENTRY DrvTextOut(SURFOBJ* pso, STROBJ* pstro, FONTOBJ* pfo, CLIPOBJ* pco, RECTL* prclExtra,
                         RECTL* prclOpaque, BRUSHOBJ* pboFore, BRUSHOBJ* pboOpaque, POINTL* pptlOrg,
                         MIX mix) {
    PDEV* pdev = (PDEV*)pso->dhpdev;
    const RECTL area = prclOpaque != NULL ? *prclOpaque : pstro->rclBkGround;
    return Transfer(pdev, area, FALSE) &&
           EngTextOut(pdev->copy, pstro, pfo, pco, prclExtra, prclOpaque, pboFore, pboOpaque,
                      pptlOrg, mix) &&
           Transfer(pdev, area, TRUE);
}

/* The miniport */

static BOOL Request(HANDLE miniport, DWORD code, PVOID in, DWORD inSize, PVOID out, DWORD outSize) {
    DWORD returned;
    return EngDeviceIoControl(miniport, code, in, inSize, out, outSize, &returned) == NO_ERROR;
}

/* The card's mode of four planes, which is the one that this driver can draw in. */
static BOOL FindMode(HANDLE miniport, VIDEO_MODE_INFORMATION* found) {
    VIDEO_NUM_MODES list;
    found->Length = 0;
    if (!Request(miniport, IOCTL_VIDEO_QUERY_NUM_AVAIL_MODES, NULL, 0, &list, sizeof list)) {
        return FALSE;
    }
    const ULONG size = list.NumModes * list.ModeInformationLength;
    BYTE* modes = EngAllocMem(0, size, TAG);
    if (modes != NULL && Request(miniport, IOCTL_VIDEO_QUERY_AVAIL_MODES, NULL, 0, modes, size)) {
        for (ULONG at = 0; at < size && found->Length == 0; at += list.ModeInformationLength) {
            const VIDEO_MODE_INFORMATION* mode = (const VIDEO_MODE_INFORMATION*)(modes + at);
            if (mode->NumberOfPlanes == 4 && mode->VisScreenWidth == 640) {
                *found = *mode;
            }
        }
    }
    EngFreeMem(modes);
    return found->Length != 0;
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

ULONG APIENTRY DrvGetModes(HANDLE hDriver, ULONG cjSize, DEVMODEW* pdm) {
    VIDEO_MODE_INFORMATION mode;
    if (!FindMode(hDriver, &mode) || (pdm != NULL && cjSize < sizeof *pdm)) {
        return 0;
    }
    if (pdm != NULL) {
        *pdm = (DEVMODEW){.dmSize = sizeof *pdm,
                          .dmFields =
                              DM_BITSPERPEL | DM_PELSWIDTH | DM_PELSHEIGHT | DM_DISPLAYFREQUENCY,
                          .dmBitsPerPel = 4,
                          .dmPelsWidth = mode.VisScreenWidth,
                          .dmPelsHeight = mode.VisScreenHeight,
                          .dmDisplayFrequency = mode.Frequency};
    }
    return sizeof *pdm;
}

BOOL APIENTRY DrvAssertMode(DHPDEV dhpdev, BOOL bEnable) {
    PDEV* pdev = (PDEV*)dhpdev;
    VIDEO_MODE mode = {pdev->mode.ModeIndex};
    if (!bEnable) {
        return Request(pdev->miniport, IOCTL_VIDEO_RESET_DEVICE, NULL, 0, NULL, 0);
    }
    if (!Request(pdev->miniport, IOCTL_VIDEO_SET_CURRENT_MODE, &mode, sizeof mode, NULL, 0)) {
        return FALSE;
    }
    /* As setting the mode leaves them. */
    pdev->registers[DATA_ROTATE] = pdev->registers[READ_MAP] = pdev->registers[MODE] = 0;
    pdev->registers[BIT_MASK] = 0xFF;
    SetRegister(pdev, MODE, 2);
    return LoadColors(pdev->miniport);
}

DHPDEV APIENTRY DrvEnablePDEV(DEVMODEW* pdm, LPWSTR pwszLogAddress, ULONG cPat,
                              HSURF* phsurfPatterns, ULONG cjCaps, ULONG* pdevcaps, ULONG cjDevInfo,
                              DEVINFO* pdi, HDEV hdev, LPWSTR pwszDeviceName, HANDLE hDriver) {
    PDEV found = {.miniport = hDriver};
    if (cjCaps < sizeof(GDIINFO) || cjDevInfo < sizeof(DEVINFO) ||
        !FindMode(hDriver, &found.mode) || found.mode.VisScreenWidth != pdm->dmPelsWidth ||
        found.mode.VisScreenHeight != pdm->dmPelsHeight) {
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
    HSURF copy = pdev->copy != NULL ? pdev->copy->hsurf : NULL;
    EngUnlockSurface(pdev->copy);
    EngDeleteSurface(copy);
    EngDeleteSurface(pdev->surface);
    Request(pdev->miniport, IOCTL_VIDEO_UNMAP_VIDEO_MEMORY, &memory, sizeof memory, NULL, 0);
    DrvAssertMode(dhpdev, FALSE);
}

HSURF APIENTRY DrvEnableSurface(DHPDEV dhpdev) {
    PDEV* pdev = (PDEV*)dhpdev;
    VIDEO_MEMORY anywhere = {NULL};
    VIDEO_MEMORY_INFORMATION mapped;
    if (!DrvAssertMode(dhpdev, TRUE) ||
        !Request(pdev->miniport, IOCTL_VIDEO_MAP_VIDEO_MEMORY, &anywhere, sizeof anywhere, &mapped,
                 sizeof mapped)) {
        return NULL;
    }
    pdev->screen = mapped.FrameBufferBase;

    const SIZEL size = {(LONG)pdev->mode.VisScreenWidth, (LONG)pdev->mode.VisScreenHeight};
    const FLONG hooks = HOOK_STROKEPATH | HOOK_BITBLT | HOOK_COPYBITS | HOOK_TEXTOUT;
    pdev->copy = EngLockSurface((HSURF)EngCreateBitmap(size, 0, BMF_4BPP, BMF_TOPDOWN, NULL));
    pdev->surface = EngCreateDeviceSurface((DHSURF)pdev, size, BMF_4BPP);
    if (pdev->copy == NULL || !EngAssociateSurface(pdev->surface, pdev->hdev, hooks)) {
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
    {INDEX_DrvGetModes, (PFN)DrvGetModes},
    {INDEX_DrvAssertMode, (PFN)DrvAssertMode},
    {INDEX_DrvStrokePath, (PFN)DrvStrokePath},
    {INDEX_DrvBitBlt, (PFN)DrvBitBlt},
    {INDEX_DrvCopyBits, (PFN)DrvCopyBits},
    {INDEX_DrvTextOut, (PFN)DrvTextOut},
};

BOOL APIENTRY DrvEnableDriver(ULONG iEngineVersion, ULONG cj, DRVENABLEDATA* pded) {
    pded->iDriverVersion = DDI_DRIVER_VERSION_NT5;
    pded->c = sizeof functions / sizeof functions[0];
    pded->pdrvfn = functions;
    return TRUE;
}
