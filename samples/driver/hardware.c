/* A driver for hardware whose pixels GDI cannot reach: the EGA, the printer and the CoCo. It draws
 * cosmetic lines in bursts, and level and upright wide lines as rectangles. It declines other wide
 * lines, which GDI then gives back to it as areas to fill.
 *
 *     cc -shared -fPIC $(pkg-config --cflags ddisim-ddi) hardware.c -o hardware.so
 *     ddisim conform --strict --driver ./hardware.so --device ega --device dotmatrix --device coco
 */
#include <stdarg.h>

#include <windef.h>
#include <wingdi.h>

#include <winddi.h>

#include <ddisim_hardware.h>

#define TAG 0x64726148       /* "Hard" */
#define PATTERNED 0xFFFFFFFF /* In place of a brush's solid colour. */

typedef DDISIM_HARDWARE HW;

typedef struct {
    HW* hw;
    HDEV hdev;
    HSURF surface;
    HPALETTE palette;
    int selected; /* What the EGA's registers hold, or -1. They cannot be read. */
    int registers[9];
} PDEV;

/* Any mix of a colour with a pixel comes to (pixel & keep) ^ flip. */
typedef struct {
    BYTE color, keep, flip;
} INK;

/* 1. The hardware */

enum { SET_RESET, ENABLE_SET_RESET, FUNCTION = 3, READ_MAP, MODE, BIT_MASK = 8 };
enum { REPLACE = 0x00, AND = 0x08, XOR = 0x18 };

static void SetRegister(PDEV* pdev, BYTE index, BYTE value) {
    if (pdev->registers[index] != value) {
        if (pdev->selected != index) {
            pdev->hw->pfnOut8(pdev->hw, 0x3CE, index);
        }
        pdev->hw->pfnOut8(pdev->hw, 0x3CF, value);
        pdev->selected = index;
        pdev->registers[index] = value;
    }
}

/* The colour comes from Set/Reset, and the pixels from the Bit Mask. A read loads the latches,
 * which keep the others. */
static void EgaPass(PDEV* pdev, ULONG address, BYTE mask, BYTE function, BYTE color) {
    SetRegister(pdev, FUNCTION, function);
    SetRegister(pdev, SET_RESET, color & 15);
    SetRegister(pdev, BIT_MASK, mask);
    if (mask != 0xFF || function != REPLACE) {
        pdev->hw->pfnRead8(pdev->hw, address);
    }
    pdev->hw->pfnWrite8(pdev->hw, address, 0xFF);
}

/* Draws those pixels of one byte that `mask` has. */
static void PaintByte(PDEV* pdev, ULONG address, BYTE mask, INK ink) {
    HW* hw = pdev->hw;
    const BYTE keep = ink.keep & 1 ? 0xFF : 0;
    const BYTE flip = ink.flip & 1 ? 0xFF : 0;
    if (hw->iModel == DDISIM_EGA) {
        const BYTE planesKept = ink.keep & 15;
        if (planesKept != 0 && planesKept != 15) {
            EgaPass(pdev, address, mask, AND, planesKept);
        }
        EgaPass(pdev, address, mask, planesKept == 0 ? REPLACE : XOR, ink.flip);
    } else if (hw->iModel == DDISIM_DOTMATRIX) { /* Its bits are ink, and the colour 1 is paper. */
        const int paper = mask == 0xFF && keep == 0 ? 0 : ~hw->pfnRead8(hw, address);
        hw->pfnWrite8(hw, address, (BYTE) ~((paper & (keep | ~mask)) ^ (flip & mask)));
    } else { /* A quarter that is left lit gives the whole cell its colour. */
        const int cell = (hw->pfnRead8(hw, address) & (keep | ~mask)) ^ (flip & mask);
        const BOOL recolours = (cell & mask) != 0 && ink.color != 0;
        hw->pfnWrite8(hw, address, (BYTE)(recolours ? (cell & 0x8F) | (ink.color - 1) << 4 : cell));
    }
}

/* A byte is eight pixels across on the EGA, eight down on the printer, and 2x2 on the CoCo. */
static ULONG AddressOf(const HW* hw, LONG x, LONG y, BYTE* bit) {
    if (hw->iModel == DDISIM_EGA) {
        *bit = (BYTE)(0x80 >> x % 8);
        return (ULONG)(0xA0000 + y * 80 + x / 8);
    }
    if (hw->iModel == DDISIM_DOTMATRIX) {
        *bit = (BYTE)(0x80 >> y % 8);
        return (ULONG)(y / 8 * hw->sizl.cx + x);
    }
    *bit = (BYTE)(8 >> (y % 2 * 2 + x % 2));
    return (ULONG)(0x400 + y / 2 * 32 + x / 2);
}

/* HLIN or VLIN. It is a burst: all the pixels that share a byte go in one write. */
static void DrawRun(PDEV* pdev, LONG x, LONG y, LONG length, BOOL down, INK ink) {
    HW* hw = pdev->hw;
    BYTE mask;
    if (length <= 0 || (ink.keep == 0xFF && ink.flip == 0 && ink.color == 0)) {
        return;
    }
    if (hw->pfnRunBegins != NULL) {
        hw->pfnRunBegins(hw, x, y, length, down);
    }
    ULONG address = AddressOf(hw, x, y, &mask);
    for (LONG i = 1; i < length; ++i) {
        BYTE bit;
        const ULONG next = AddressOf(hw, down ? x : x + i, down ? y + i : y, &bit);
        if (next != address) {
            PaintByte(pdev, address, mask, ink);
            address = next;
            mask = 0;
        }
        mask |= bit;
    }
    PaintByte(pdev, address, mask, ink);
    hw->counters.cRuns += 1;
    hw->counters.cPixels += (ULONG)length;
    if (hw->pfnRunEnds != NULL) {
        hw->pfnRunEnds(hw);
    }
}

static BYTE ReadPixel(PDEV* pdev, LONG x, LONG y) {
    HW* hw = pdev->hw;
    BYTE bit;
    const ULONG address = AddressOf(hw, x, y, &bit);
    if (hw->iModel == DDISIM_EGA) {
        int color = 0;
        for (BYTE plane = 0; plane < 4; ++plane) {
            SetRegister(pdev, READ_MAP, plane);
            color |= ((hw->pfnRead8(hw, address) & bit) != 0) << plane;
        }
        return (BYTE)color;
    }
    const BYTE byte = hw->pfnRead8(hw, address);
    return (BYTE)(hw->iModel == DDISIM_DOTMATRIX ? (byte & bit) == 0
                                                 : (byte & bit ? (byte >> 4 & 7) + 1 : 0));
}

/* Bit (4 * pattern + 2 * source + old) of a ROP3 is the new pixel. On the CoCo it acts only on
 * whether a quarter is lit. */
static INK InkOf(const HW* hw, ULONG rop3, ULONG pattern, ULONG source, ULONG color) {
    ULONG onZero = 0;
    ULONG onOne = 0;
    if (hw->iModel == DDISIM_COCO) {
        pattern = pattern != 0 ? 0xFF : 0;
        source = source != 0 ? 0xFF : 0;
    }
    for (ULONG i = 0; i < 4; ++i) {
        const ULONG bits = (i & 2 ? pattern : ~pattern) & (i & 1 ? source : ~source);
        onZero |= rop3 >> (2 * i) & 1 ? bits : 0;
        onOne |= rop3 >> (2 * i + 1) & 1 ? bits : 0;
    }
    const BOOL leavesAlone = (rop3 & 0xFF) == 0xAA;
    return (INK){(BYTE)(leavesAlone ? 0 : color), (BYTE)(onZero ^ onOne), (BYTE)onZero};
}

/* A MIX is two R2_ codes, and a ROP4 two ROP3s: for where a mask is set, and for where it is not.
 */
static ROP4 RopOf(MIX mix) {
    const ULONG tables = ((mix - 1) & 15) | (((mix >> 8) - 1) & 15) << 8;
    return (tables & 0x303) * 0x05 | (tables >> 2 & 0x303) * 0x50;
}

/* 2. Cosmetic lines. The rules are those of starter.c. */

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
static BOOL OnDash(const HW* hw, const SEGMENT* s, const LINEATTRS* attrs, LONG state, LONG index) {
    const BOOL startsOnDash = (attrs->fl & LA_STARTGAP) == 0;
    if (attrs->fl & LA_ALTERNATE) {
        return ((HIWORD(state) + index) % 2 == 0) == startsOnDash;
    }
    if (attrs->pstyle == NULL) {
        return TRUE;
    }
    const POINTL first = PixelAt(s, 0);
    const POINTL pixel = PixelAt(s, index);
    const BOOL yStyled = Abs(s->dy) * hw->yStyleStep >= Abs(s->dx) * hw->xStyleStep;
    const LONGLONG moved =
        yStyled ? Abs(pixel.y - first.y) * hw->yStyleStep : Abs(pixel.x - first.x) * hw->xStyleStep;
    LONGLONG position = HIWORD(state) + (LOWORD(state) + moved) / hw->denStyleStep;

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

/* Gathers the pixels from one index to another into runs. */
static void DrawStretch(PDEV* pdev, const SEGMENT* s, RUN stretch, const LINEATTRS* attrs,
                        LONG state, INK ink) {
    POINTL start = {0, 0}; /* The run's top or left end. */
    LONG length = 0;
    for (LONG index = stretch.iStart; index <= stretch.iStop; ++index) {
        const POINTL pixel = PixelAt(s, index);
        const BOOL lit = OnDash(pdev->hw, s, attrs, state, index);
        if (!lit || (s->xMajor ? pixel.y != start.y : pixel.x != start.x)) {
            DrawRun(pdev, start.x, start.y, length, !s->xMajor, ink);
            length = 0;
        }
        if (lit && (length++ == 0 || s->step < 0)) {
            start = pixel;
        }
    }
    DrawRun(pdev, start.x, start.y, length, !s->xMajor, ink);
}

/* GDI clips each segment, and gives its style state and the stretches of it that show. */
static BOOL StrokeCosmetic(SURFOBJ* pso, PATHOBJ* ppo, CLIPOBJ* pco, LINEATTRS* attrs, INK ink) {
    union {
        CLIPLINE line;
        BYTE room[sizeof(CLIPLINE) + 7 * sizeof(RUN)];
    } batch;
    const CLIPLINE* line = &batch.line;
    PATHOBJ_vEnumStartClipLines(ppo, pco, pso, attrs);
    for (BOOL more = TRUE; more;) {
        SEGMENT s;
        more = PATHOBJ_bEnumClipLines(ppo, sizeof batch, &batch.line);
        s.dx = (LONGLONG)line->ptfxB.x - line->ptfxA.x;
        s.dy = (LONGLONG)line->ptfxB.y - line->ptfxA.y;
        s.xMajor = Abs(s.dx) >= Abs(s.dy);
        s.major = s.xMajor ? line->ptfxA.x : line->ptfxA.y;
        s.minor = s.xMajor ? line->ptfxA.y : line->ptfxA.x;
        s.step = (s.xMajor ? s.dx : s.dy) < 0 ? -1 : 1;
        for (const RUN* run = line->arun; run < line->arun + line->c; ++run) {
            DrawStretch((PDEV*)pso->dhpdev, &s, *run, attrs, line->lStyleState, ink);
        }
    }
    return TRUE;
}

/* 3. Areas */

/* A realized brush: for each pixel a colour, with IN_MASK added where the mask is set. */
enum { IN_MASK = 0x80 };
typedef struct {
    SIZEL size;
    BYTE cells[];
} TILE;

/* What an area is painted with. Each offset leads from the target's pixel to that bitmap's. */
typedef struct {
    PDEV* pdev;
    ROP4 rop;
    ULONG color;
    const TILE* tile;
    POINTL origin;
    const SURFOBJ *source, *mask;
    POINTL toSource, toMask;
    XLATEOBJ* colors;
} PAINT;

static ULONG BitmapPixel(const SURFOBJ* bitmap, LONG x, LONG y) {
    static const LONG depths[] = {0, 1, 4, 8, 16, 24, 32};
    const LONG depth = depths[bitmap->iBitmapFormat];
    const BYTE* place = (const BYTE*)bitmap->pvScan0 + (LONGLONG)y * bitmap->lDelta + x * depth / 8;
    ULONG value = 0;
    memcpy(&value, place, (SIZE_T)(depth + 7) / 8);
    return depth >= 8 ? value : value >> (8 - depth - x * depth % 8) & ((1U << depth) - 1);
}

static ULONG Translated(XLATEOBJ* pxlo, ULONG color) {
    return pxlo == NULL ? color : XLATEOBJ_iXlate(pxlo, color);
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
            const BOOL inMask = psoMask == NULL || BitmapPixel(psoMask, x, y) != 0;
            tile->cells[y * size.cx + x] =
                (BYTE)(Translated(pxlo, BitmapPixel(psoPattern, x, y)) | (inMask ? IN_MASK : 0));
        }
    }
    return TRUE;
}

/* pbo may be NULL if the mix needs no colour. */
static BOOL TakeBrush(PAINT* paint, BRUSHOBJ* pbo, const POINTL* origin) {
    paint->color = pbo != NULL ? pbo->iSolidColor : 0;
    if (paint->color != PATTERNED) {
        return TRUE;
    }
    paint->origin = origin != NULL ? *origin : paint->origin;
    paint->tile = pbo->pvRbrush != NULL ? pbo->pvRbrush : BRUSHOBJ_pvGetRbrush(pbo);
    return paint->tile != NULL;
}

static LONG Wrapped(LONGLONG value, LONG size) {
    return (LONG)((value % size + size) % size);
}

static INK InkAt(const PAINT* paint, LONG x, LONG y) {
    const TILE* tile = paint->tile;
    const ULONG cell =
        tile == NULL
            ? paint->color | IN_MASK
            : tile->cells[Wrapped((LONGLONG)y - paint->origin.y, tile->size.cy) * tile->size.cx +
                          Wrapped((LONGLONG)x - paint->origin.x, tile->size.cx)];
    const BOOL inMask = paint->mask == NULL ? (cell & IN_MASK) != 0
                                            : BitmapPixel(paint->mask, x + paint->toMask.x,
                                                          y + paint->toMask.y) != 0;
    const ULONG pattern = cell & ~(ULONG)IN_MASK;
    const ULONG source =
        paint->source == NULL
            ? 0
            : Translated(paint->colors,
                         BitmapPixel(paint->source, x + paint->toSource.x, y + paint->toSource.y));
    return InkOf(paint->pdev->hw, inMask ? paint->rop : paint->rop >> 8, pattern, source,
                 source != 0 ? source : pattern);
}

/* In runs of one ink, along whichever way the device's bytes lie. */
static void PaintRect(const PAINT* paint, RECTL area) {
    const BOOL down = paint->pdev->hw->iModel == DDISIM_DOTMATRIX && area.bottom - area.top > 1;
    const BOOL varies = paint->tile != NULL || paint->source != NULL || paint->mask != NULL;
    const LONG end = down ? area.bottom : area.right;
    for (LONG lane = down ? area.left : area.top; lane < (down ? area.right : area.bottom);
         ++lane) {
        for (LONG from = down ? area.top : area.left, to = from; from < end; from = to) {
            const INK ink = InkAt(paint, down ? lane : from, down ? from : lane);
            for (to = varies ? from + 1 : end; to < end; ++to) {
                const INK next = InkAt(paint, down ? lane : to, down ? to : lane);
                if (next.color != ink.color || next.keep != ink.keep || next.flip != ink.flip) {
                    break;
                }
            }
            DrawRun(paint->pdev, down ? lane : from, down ? from : lane, to - from, down, ink);
        }
    }
}

static RECTL Overlap(RECTL a, RECTL b) {
    return (RECTL){max(a.left, b.left), max(a.top, b.top), min(a.right, b.right),
                   min(a.bottom, b.bottom)};
}

/* The part of an area that is in each rectangle of a clip, in turn. */
typedef struct {
    CLIPOBJ* pco; /* NULL unless it is complex. */
    RECTL area, part;
    BOOL more;
} PARTS;

static PARTS PartsOf(const SURFOBJ* pso, CLIPOBJ* pco, RECTL area) {
    const BYTE complexity = pco != NULL ? pco->iDComplexity : DC_TRIVIAL;
    area = Overlap(area, (RECTL){0, 0, pso->sizlBitmap.cx, pso->sizlBitmap.cy});
    if (complexity == DC_COMPLEX) {
        CLIPOBJ_cEnumStart(pco, FALSE, CT_RECTANGLES, CD_RIGHTDOWN, 0);
    }
    return (PARTS){complexity == DC_COMPLEX ? pco : NULL,
                   complexity == DC_TRIVIAL ? area : Overlap(area, pco->rclBounds), area, TRUE};
}

static BOOL NextPart(PARTS* parts) {
    while (parts->more) {
        ENUMRECTS batch = {1, {parts->area}};
        parts->more = parts->pco != NULL && CLIPOBJ_bEnum(parts->pco, sizeof batch, &batch.c);
        parts->part = Overlap(parts->area, batch.arcl[0]);
        if (batch.c != 0 && parts->part.left < parts->part.right &&
            parts->part.top < parts->part.bottom) {
            return TRUE;
        }
    }
    return FALSE;
}

static BOOL PaintClipped(const PAINT* paint, const SURFOBJ* pso, CLIPOBJ* pco, RECTL area) {
    for (PARTS parts = PartsOf(pso, pco, area); NextPart(&parts);) {
        PaintRect(paint, parts.part);
    }
    return TRUE;
}

/* An edge that crosses a row changes the winding number from the first pixel that is not left of
 * it. */
static void AddEdge(LONG* turns, RECTL part, POINTFIX a, POINTFIX b) {
    const POINTFIX top = a.y < b.y ? a : b;
    const POINTFIX bottom = a.y < b.y ? b : a;
    const LONGLONG height = (LONGLONG)bottom.y - top.y;
    const LONGLONG width = part.right - part.left;
    const LONGLONG end = min(CeilDiv(bottom.y, 16), part.bottom);
    for (LONGLONG y = max(CeilDiv(top.y, 16), part.top); y < end; ++y) {
        const LONGLONG x =
            CeilDiv(top.x + CeilDiv((16 * y - top.y) * ((LONGLONG)bottom.x - top.x), height), 16);
        if (x < part.right) {
            turns[(y - part.top) * width + max(x - part.left, 0)] += a.y < b.y ? 1 : -1;
        }
    }
}

/* Every figure counts as closed. */
static void AddEdges(LONG* turns, RECTL part, PATHOBJ* ppo) {
    POINTFIX first = {0, 0};
    POINTFIX last = first;
    PATHOBJ_vEnumStart(ppo);
    for (BOOL more = TRUE; more;) {
        PATHDATA data;
        more = PATHOBJ_bEnum(ppo, &data);
        for (ULONG i = 0; i < data.count; ++i) {
            const BOOL begins = i == 0 && (data.flags & PD_BEGINSUBPATH);
            AddEdge(turns, part, last, begins ? first : data.pptfx[i]);
            last = data.pptfx[i];
            first = begins ? last : first;
        }
    }
    AddEdge(turns, part, last, first);
}

BOOL APIENTRY DrvFillPath(SURFOBJ* pso, PATHOBJ* ppo, CLIPOBJ* pco, BRUSHOBJ* pbo,
                          POINTL* pptlBrushOrg, MIX mix, FLONG flOptions) {
    PAINT paint = {.pdev = (PDEV*)pso->dhpdev, .rop = RopOf(mix)};
    const LONG insideBits = flOptions & FP_WINDINGMODE ? ~0 : 1;
    RECTFX box;
    PATHOBJ_vGetBounds(ppo, &box);
    PARTS parts =
        PartsOf(pso, pco,
                (RECTL){box.xLeft / 16, box.yTop / 16, box.xRight / 16 + 1, box.yBottom / 16 + 1});
    const RECTL area = parts.area;
    const LONG width = area.right - area.left;
    if (width <= 0 || area.bottom <= area.top) {
        return TRUE;
    }
    LONG* turns =
        TakeBrush(&paint, pbo, pptlBrushOrg)
            ? EngAllocMem(FL_ZERO_MEMORY,
                          (ULONG)(width * (area.bottom - area.top)) * (ULONG)sizeof(LONG), TAG)
            : NULL;
    if (turns == NULL) {
        return FALSE;
    }
    AddEdges(turns, area, ppo);
    while (NextPart(&parts)) {
        for (LONG y = parts.part.top; y < parts.part.bottom; ++y) {
            LONG winding = 0;
            LONG from = area.left;
            for (LONG x = area.left; x <= area.right; ++x) {
                winding =
                    x < area.right ? winding + turns[(y - area.top) * width + x - area.left] : 0;
                if ((winding & insideBits) == 0) {
                    if (from < x) {
                        PaintRect(&paint, Overlap(parts.part, (RECTL){from, y, x, y + 1}));
                    }
                    from = x + 1;
                }
            }
        }
    }
    EngFreeMem(turns);
    return TRUE;
}

/* 4. Wide lines */

/* Whether the line is just a rectangle: one solid, level or upright segment between pixel centres,
 * of a whole width, with flat or square caps and no scale or turn. */
static BOOL IsBar(PATHOBJ* ppo, XFORMOBJ* pxo, const LINEATTRS* attrs, RECTL* bar) {
    XFORML matrix;
    PATHDATA data;
    const FLOATL width = attrs->elWidth.e;
    PATHOBJ_vEnumStart(ppo);
    if (PATHOBJ_bEnum(ppo, &data) || data.count != 2 || (data.flags & PD_CLOSEFIGURE) ||
        attrs->pstyle != NULL || attrs->iEndCap == ENDCAP_ROUND || !(width >= 1 && width <= 4096) ||
        width != (FLOATL)(LONG)width ||
        (pxo != NULL && XFORMOBJ_iGetXform(pxo, &matrix) > GX_OFFSET)) {
        return FALSE;
    }
    const POINTFIX a = data.pptfx[0];
    const POINTFIX b = data.pptfx[1];
    const LONGLONG half = 8 * (LONGLONG)width;
    const LONGLONG cap = attrs->iEndCap == ENDCAP_SQUARE ? half : 0;
    const LONGLONG dx = a.y == b.y ? cap : half;
    const LONGLONG dy = a.y == b.y ? half : cap;
    *bar = (RECTL){(LONG)CeilDiv(min(a.x, b.x) - dx, 16), (LONG)CeilDiv(min(a.y, b.y) - dy, 16),
                   (LONG)CeilDiv(max(a.x, b.x) + dx, 16), (LONG)CeilDiv(max(a.y, b.y) + dy, 16)};
    return (a.x == b.x) != (a.y == b.y) && ((a.x | a.y | b.x | b.y) & 15) == 0;
}

BOOL APIENTRY DrvStrokePath(SURFOBJ* pso, PATHOBJ* ppo, CLIPOBJ* pco, XFORMOBJ* pxo, BRUSHOBJ* pbo,
                            POINTL* pptlBrushOrg, LINEATTRS* plineattrs, MIX mix) {
    PAINT paint = {.pdev = (PDEV*)pso->dhpdev, .rop = RopOf(mix)};
    RECTL bar;
    if ((plineattrs->fl & LA_GEOMETRIC) == 0) {
        return TakeBrush(&paint, pbo, pptlBrushOrg) &&
               StrokeCosmetic(pso, ppo, pco, plineattrs, InkAt(&paint, 0, 0));
    }
    /* FALSE, before drawing anything, has GDI widen the line and call DrvFillPath. */
    return IsBar(ppo, pxo, plineattrs, &bar) && TakeBrush(&paint, pbo, pptlBrushOrg) &&
           PaintClipped(&paint, pso, pco, bar);
}

/* 5. What Windows requires of a surface that it cannot reach */

/* A source on the device is first read into a bitmap, so it may overlap the target. */
BOOL APIENTRY DrvBitBlt(SURFOBJ* psoTrg, SURFOBJ* psoSrc, SURFOBJ* psoMask, CLIPOBJ* pco,
                        XLATEOBJ* pxlo, RECTL* prclTrg, POINTL* pptlSrc, POINTL* pptlMask,
                        BRUSHOBJ* pbo, POINTL* pptlBrush, ROP4 rop4) {
    const BOOL usesSource = ((rop4 ^ rop4 >> 2) & 0x3333) != 0;
    if (usesSource && psoSrc->iType == STYPE_DEVICE) {
        const SIZEL size = {prclTrg->right - prclTrg->left, prclTrg->bottom - prclTrg->top};
        POINTL corner = {0, 0};
        HSURF bitmap = (HSURF)EngCreateBitmap(size, 0, BMF_8BPP, BMF_TOPDOWN, NULL);
        SURFOBJ* copy = bitmap != NULL ? EngLockSurface(bitmap) : NULL;
        if (copy == NULL) {
            return FALSE;
        }
        const RECTL from =
            Overlap((RECTL){pptlSrc->x, pptlSrc->y, pptlSrc->x + size.cx, pptlSrc->y + size.cy},
                    (RECTL){0, 0, psoSrc->sizlBitmap.cx, psoSrc->sizlBitmap.cy});
        for (LONG y = from.top; y < from.bottom; ++y) {
            BYTE* row = (BYTE*)copy->pvScan0 + (LONGLONG)(y - pptlSrc->y) * copy->lDelta;
            for (LONG x = from.left; x < from.right; ++x) {
                row[x - pptlSrc->x] = ReadPixel((PDEV*)psoSrc->dhpdev, x, y);
            }
        }
        const BOOL done = (psoTrg->iType == STYPE_DEVICE ? DrvBitBlt : EngBitBlt)(
            psoTrg, copy, psoMask, pco, pxlo, prclTrg, &corner, pptlMask, pbo, pptlBrush, rop4);
        EngUnlockSurface(copy);
        EngDeleteSurface(bitmap);
        return done;
    }
    PAINT paint = {.pdev = (PDEV*)psoTrg->dhpdev, .rop = rop4, .colors = pxlo};
    const BOOL usesBrush = ((rop4 ^ rop4 >> 4) & 0x0F0F) != 0;
    if (usesSource) {
        paint.source = psoSrc;
        paint.toSource = (POINTL){pptlSrc->x - prclTrg->left, pptlSrc->y - prclTrg->top};
    }
    if (psoMask != NULL && LOBYTE(rop4) != HIBYTE(rop4)) {
        paint.mask = psoMask;
        paint.toMask = (POINTL){pptlMask->x - prclTrg->left, pptlMask->y - prclTrg->top};
    }
    return TakeBrush(&paint, usesBrush || !usesSource ? pbo : NULL, pptlBrush) &&
           PaintClipped(&paint, psoTrg, pco, *prclTrg);
}

BOOL APIENTRY DrvCopyBits(SURFOBJ* psoDest, SURFOBJ* psoSrc, CLIPOBJ* pco, XLATEOBJ* pxlo,
                          RECTL* prclDest, POINTL* pptlSrc) {
    return DrvBitBlt(psoDest, psoSrc, NULL, pco, pxlo, prclDest, pptlSrc, NULL, NULL, NULL, 0xCCCC);
}

/* ddisim's GDI never calls it, but gives text as fills. On Windows it would have to draw. */
BOOL APIENTRY DrvTextOut(SURFOBJ* pso, STROBJ* pstro, FONTOBJ* pfo, CLIPOBJ* pco, RECTL* prclExtra,
                         RECTL* prclOpaque, BRUSHOBJ* pboFore, BRUSHOBJ* pboOpaque, POINTL* pptlOrg,
                         MIX mix) {
    EngSetLastError(ERROR_NOT_SUPPORTED);
    return FALSE;
}

/* 6. The life cycle */

static ULONG DepthOf(const HW* hw) {
    return hw->iModel == DDISIM_DOTMATRIX ? 1 : 4;
}

ULONG APIENTRY DrvGetModes(HANDLE hDriver, ULONG cjSize, DEVMODEW* pdm) {
    const HW* hw = hDriver;
    if (pdm != NULL && cjSize >= sizeof *pdm) {
        *pdm = (DEVMODEW){.dmSize = sizeof *pdm,
                          .dmFields = DM_BITSPERPEL | DM_PELSWIDTH | DM_PELSHEIGHT,
                          .dmBitsPerPel = DepthOf(hw),
                          .dmPelsWidth = (DWORD)hw->sizl.cx,
                          .dmPelsHeight = (DWORD)hw->sizl.cy};
    }
    return pdm == NULL || cjSize >= sizeof *pdm ? sizeof *pdm : 0;
}

DHPDEV APIENTRY DrvEnablePDEV(DEVMODEW* pdm, LPWSTR pwszLogAddress, ULONG cPat,
                              HSURF* phsurfPatterns, ULONG cjCaps, ULONG* pdevcaps, ULONG cjDevInfo,
                              DEVINFO* pdi, HDEV hdev, LPWSTR pwszDeviceName, HANDLE hDriver) {
    HW* hw = hDriver;
    const BOOL isPrinter = hw->iModel == DDISIM_DOTMATRIX;
    const BOOL isKnown = isPrinter || hw->iModel == DDISIM_EGA || hw->iModel == DDISIM_COCO;
    PDEV* pdev = isKnown && cjCaps >= sizeof(GDIINFO) && cjDevInfo >= sizeof(DEVINFO)
                     ? EngAllocMem(FL_ZERO_MEMORY, sizeof(PDEV), TAG)
                     : NULL;
    if (pdev == NULL) {
        return NULL;
    }
    pdev->hw = hw;
    pdev->palette = EngCreatePalette(PAL_INDEXED, hw->cColors, (ULONG*)hw->pColors, 0, 0, 0);

    GDIINFO* info = (GDIINFO*)pdevcaps;
    info->ulTechnology = isPrinter ? DT_RASPRINTER : DT_RASDISPLAY;
    info->ulHorzRes = (ULONG)hw->sizl.cx;
    info->ulVertRes = (ULONG)hw->sizl.cy;
    info->ulLogPixelsX = isPrinter ? 144 : 96;
    info->ulLogPixelsY = isPrinter ? 72 : 96;
    info->cBitsPixel = DepthOf(hw);
    info->cPlanes = 1;
    info->ulNumColors = hw->cColors;
    info->ulAspectX = 100 * (ULONG)hw->sizlAspect.cx;
    info->ulAspectY = 100 * (ULONG)hw->sizlAspect.cy;
    while (info->ulAspectXY * info->ulAspectXY <
           info->ulAspectX * info->ulAspectX + info->ulAspectY * info->ulAspectY) {
        ++info->ulAspectXY;
    }
    /* In millimetres, and in the pixels' true shape. */
    info->ulHorzSize = info->ulHorzRes * 254 / (10 * info->ulLogPixelsX);
    info->ulVertSize =
        info->ulVertRes * info->ulAspectY * 254 / (10 * info->ulLogPixelsX * info->ulAspectX);
    info->xStyleStep = hw->xStyleStep;
    info->yStyleStep = hw->yStyleStep;
    info->denStyleStep = hw->denStyleStep;
    pdi->flGraphicsCaps = GCAPS_GEOMETRICWIDE | GCAPS_ALTERNATEFILL | GCAPS_WINDINGFILL |
                          (isPrinter ? GCAPS_MONO_DITHER : 0);
    pdi->iDitherFormat = isPrinter ? BMF_1BPP : BMF_4BPP;
    pdi->hpalDefault = pdev->palette;
    return (DHPDEV)pdev;
}

VOID APIENTRY DrvCompletePDEV(DHPDEV dhpdev, HDEV hdev) {
    ((PDEV*)dhpdev)->hdev = hdev;
}

/* While the card was another's, its registers may have been changed. */
BOOL APIENTRY DrvAssertMode(DHPDEV dhpdev, BOOL bEnable) {
    PDEV* pdev = (PDEV*)dhpdev;
    if (bEnable && pdev->hw->iModel == DDISIM_EGA) {
        pdev->selected = -1;
        memset(pdev->registers, -1, sizeof pdev->registers);
        pdev->hw->pfnOut16(pdev->hw, 0x3C4, 0x0F02); /* The Map Mask: all four planes. */
        SetRegister(pdev, MODE, 0);
        SetRegister(pdev, ENABLE_SET_RESET, 15);
    }
    return TRUE;
}

HSURF APIENTRY DrvEnableSurface(DHPDEV dhpdev) {
    PDEV* pdev = (PDEV*)dhpdev;
    const FLONG hooks =
        HOOK_STROKEPATH | HOOK_FILLPATH | HOOK_BITBLT | HOOK_COPYBITS | HOOK_TEXTOUT;
    DrvAssertMode(dhpdev, TRUE);
    pdev->surface = EngCreateDeviceSurface((DHSURF)pdev, pdev->hw->sizl,
                                           DepthOf(pdev->hw) == 1 ? BMF_1BPP : BMF_4BPP);
    if (pdev->surface != NULL && !EngAssociateSurface(pdev->surface, pdev->hdev, hooks)) {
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

static DRVFN functions[] = {
    {INDEX_DrvEnablePDEV, (PFN)DrvEnablePDEV},
    {INDEX_DrvCompletePDEV, (PFN)DrvCompletePDEV},
    {INDEX_DrvEnableSurface, (PFN)DrvEnableSurface},
    {INDEX_DrvDisableSurface, (PFN)DrvDisableSurface},
    {INDEX_DrvDisablePDEV, (PFN)DrvDisablePDEV},
    {INDEX_DrvDisableDriver, (PFN)DrvDisableDriver},
    {INDEX_DrvGetModes, (PFN)DrvGetModes},
    {INDEX_DrvAssertMode, (PFN)DrvAssertMode},
    {INDEX_DrvRealizeBrush, (PFN)DrvRealizeBrush},
    {INDEX_DrvStrokePath, (PFN)DrvStrokePath},
    {INDEX_DrvFillPath, (PFN)DrvFillPath},
    {INDEX_DrvBitBlt, (PFN)DrvBitBlt},
    {INDEX_DrvCopyBits, (PFN)DrvCopyBits},
    {INDEX_DrvTextOut, (PFN)DrvTextOut},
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
