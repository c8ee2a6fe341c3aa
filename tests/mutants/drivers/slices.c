/* The driver whose mutants are kept out of sight. It draws the runs of PATHOBJ_bEnumClipLines with
 * a style that counts down, DrvLineTo a slice at a time, triangles by half-planes, and level wide
 * lines of whole points with square caps. */
#include "frame.h"

static LONGLONG Floor(LONGLONG top, LONGLONG bottom) {
    const LONGLONG quotient = top / bottom;
    return quotient * bottom > top ? quotient - 1 : quotient;
}

static LONGLONG Magnitude(LONGLONG value) {
    return value < 0 ? -value : value;
}

typedef struct {
    const LINEATTRS* attrs;
    ULONG entry;
    LONGLONG left; /* Of that entry, in steps. */
} DASHES;

static LONGLONG EntryLength(const DASHES* dashes) {
    const LINEATTRS* attrs = dashes->attrs;
    return attrs->fl & LA_ALTERNATE
               ? 1
               : (LONGLONG)attrs->pstyle[dashes->entry % attrs->cstyle].l * DEN;
}

static void Advance(DASHES* dashes, LONGLONG steps) {
    while (steps >= dashes->left) {
        steps -= dashes->left;
        dashes->entry += 1;
        dashes->left = EntryLength(dashes);
    }
    dashes->left -= steps;
}

static DASHES DashesAt(const LINEATTRS* attrs, LONGLONG steps) {
    DASHES dashes = {attrs};
    LONGLONG period = 0;
    const ULONG entries = attrs->fl & LA_ALTERNATE ? 2 : 2 * attrs->cstyle;
    for (; dashes.entry < entries; ++dashes.entry) {
        period += EntryLength(&dashes);
    }
    dashes.left = EntryLength(&dashes);
    Advance(&dashes, steps % period);
    return dashes;
}

/* It takes only whole end points, so a line's first pixel is its start. */
static void DrawRun(SURFOBJ* pso, const CLIPLINE* line, RUN run, const LINEATTRS* attrs, ULONG pen,
                    MIX mix) {
    const POINTL start = {line->ptfxA.x >> 4, line->ptfxA.y >> 4};
    const LONGLONG dx = (line->ptfxB.x >> 4) - start.x;
    const LONGLONG dy = (line->ptfxB.y >> 4) - start.y;
    const LONGLONG steps = max(Magnitude(dx), Magnitude(dy));
    const BOOL alternate = (attrs->fl & LA_ALTERNATE) != 0;
    const BOOL styled = alternate || attrs->cstyle != 0;
    const BOOL byRows = Magnitude(dy) * Y_STEP >= Magnitude(dx) * X_STEP;
    const LONGLONG state =
        HIWORD(line->lStyleState) * (alternate ? 1 : DEN) + LOWORD(line->lStyleState);
    DASHES dashes = {attrs};
    LONGLONG before = 0;
    for (LONG i = run.iStart; i <= run.iStop; ++i) {
        const LONGLONG across = -Floor(steps - 2 * dx * i, 2 * steps);
        const LONGLONG down = -Floor(steps - 2 * dy * i, 2 * steps);
        const LONGLONG moved =
            alternate ? i : (byRows ? Magnitude(down) * Y_STEP : Magnitude(across) * X_STEP);
        if (styled && i == run.iStart) {
            dashes = DashesAt(attrs, state + moved);
        } else if (styled) {
            Advance(&dashes, moved - before);
        }
        before = moved;
        if (!styled || (dashes.entry + (attrs->fl & LA_STARTGAP ? 1 : 0)) % 2 == 0) {
            Mix(pso, (LONG)(start.x + across), (LONG)(start.y + down), pen, mix & 0xFF);
        }
    }
}

static BOOL IsWhole(PATHOBJ* ppo) {
    LONG bits = 0;
    PATHOBJ_vEnumStart(ppo);
    for (BOOL more = TRUE; more;) {
        PATHDATA data;
        more = PATHOBJ_bEnum(ppo, &data);
        for (ULONG i = 0; i < data.count; ++i) {
            bits |= data.pptfx[i].x | data.pptfx[i].y;
        }
    }
    return (bits & 15) == 0;
}

static BOOL IsSimple(const CLIPOBJ* pco, const BRUSHOBJ* pbo) {
    return pco != NULL && pco->iDComplexity != DC_COMPLEX && ColorOf(pbo) != 0xFFFFFFFF;
}

static void Span(SURFOBJ* pso, const RECTL* clip, LONG y, LONG left, LONG right, ULONG pen,
                 MIX mix) {
    if (y >= clip->top && y < clip->bottom) {
        for (LONG x = max(left, clip->left); x < min(right, clip->right); ++x) {
            Mix(pso, x, y, pen, mix & 0xFF);
        }
    }
}

static BOOL Bar(SURFOBJ* pso, PATHOBJ* ppo, CLIPOBJ* pco, XFORMOBJ* pxo, BRUSHOBJ* pbo,
                const LINEATTRS* attrs, MIX mix) {
    PATHDATA data;
    const LONG width = (LONG)attrs->elWidth.e;
    PATHOBJ_vEnumStart(ppo);
    PATHOBJ_bEnum(ppo, &data);
    if (ppo->cCurves != 1 || !IsSimple(pco, pbo) || attrs->cstyle != 0 ||
        attrs->iEndCap != ENDCAP_SQUARE || (FLOAT)width != attrs->elWidth.e ||
        XFORMOBJ_iGetXform(pxo, NULL) != GX_IDENTITY || data.pptfx[0].y != data.pptfx[1].y) {
        return FALSE;
    }
    const LONG left = min(data.pptfx[0].x, data.pptfx[1].x) / 16 - width / 2;
    const LONG right = max(data.pptfx[0].x, data.pptfx[1].x) / 16 - width / 2 + width;
    for (LONG row = 0; row < width; ++row) {
        Span(pso, &pco->rclBounds, data.pptfx[0].y / 16 - width / 2 + row, left, right,
             ColorOf(pbo), mix);
    }
    return TRUE;
}

static BOOL APIENTRY StrokePath(SURFOBJ* pso, PATHOBJ* ppo, CLIPOBJ* pco, XFORMOBJ* pxo,
                                BRUSHOBJ* pbo, POINTL* origin, LINEATTRS* attrs, MIX mix) {
    union {
        CLIPLINE line;
        BYTE room[sizeof(CLIPLINE) + 2 * sizeof(RUN)];
    } batch;
    if (!IsWhole(ppo)) {
        return FALSE;
    }
    if (attrs->fl & LA_GEOMETRIC) {
        return Bar(pso, ppo, pco, pxo, pbo, attrs, mix);
    }
    PATHOBJ_vEnumStartClipLines(ppo, pco, pso, attrs);
    for (BOOL more = TRUE; more;) {
        more = PATHOBJ_bEnumClipLines(ppo, sizeof batch, &batch.line);
        const RUN* runs = batch.line.arun;
        for (ULONG i = 0; i < batch.line.c; ++i) {
            DrawRun(pso, &batch.line, runs[i], attrs, ColorOf(pbo), mix);
        }
    }
    return TRUE;
}

/* Only lines that go rightward and downward, further across than down. */
static BOOL APIENTRY LineTo(SURFOBJ* pso, CLIPOBJ* pco, BRUSHOBJ* pbo, LONG x1, LONG y1, LONG x2,
                            LONG y2, RECTL* bounds, MIX mix) {
    const LONGLONG dx = x2 - x1;
    const LONGLONG dy = y2 - y1;
    if (!IsSimple(pco, pbo) || dy <= 0 || dx < dy) {
        return FALSE;
    }
    for (LONG y = max(y1, pco->rclBounds.top); y <= y2 && y < pco->rclBounds.bottom; ++y) {
        const LONGLONG row = y - y1;
        const LONGLONG first = max(Floor((2 * row - 1) * dx, 2 * dy) + 1, 0);
        const LONGLONG end = min(Floor((2 * row + 1) * dx, 2 * dy) + 1, dx);
        Span(pso, &pco->rclBounds, y, (LONG)(x1 + first), (LONG)(x1 + end), ColorOf(pbo), mix);
    }
    return TRUE;
}

/* Whether the edge crosses the row at the pixel or to its left. */
static BOOL Crosses(POINTFIX a, POINTFIX b, LONG x, LONG y) {
    if (a.y > b.y) {
        return Crosses(b, a, x, y);
    }
    const LONGLONG ax = (LONGLONG)a.x - x * 16LL;
    const LONGLONG ay = (LONGLONG)a.y - y * 16LL;
    const LONGLONG bx = (LONGLONG)b.x - x * 16LL;
    const LONGLONG by = (LONGLONG)b.y - y * 16LL;
    return ay <= 0 && by > 0 && ax * by <= bx * ay;
}

static BOOL APIENTRY FillPath(SURFOBJ* pso, PATHOBJ* ppo, CLIPOBJ* pco, BRUSHOBJ* pbo,
                              POINTL* origin, MIX mix, FLONG options) {
    PATHDATA data;
    PATHOBJ_vEnumStart(ppo);
    if (PATHOBJ_bEnum(ppo, &data) || data.count != 3 || !IsSimple(pco, pbo)) {
        return FALSE;
    }
    const POINTFIX* p = data.pptfx;
    for (LONG y = pco->rclBounds.top; y < pco->rclBounds.bottom; ++y) {
        for (LONG x = pco->rclBounds.left; x < pco->rclBounds.right; ++x) {
            if ((Crosses(p[0], p[1], x, y) + Crosses(p[1], p[2], x, y) +
                 Crosses(p[2], p[0], x, y)) %
                    2 !=
                0) {
                Mix(pso, x, y, ColorOf(pbo), mix & 0xFF);
            }
        }
    }
    return TRUE;
}

DRIVER(HOOK_STROKEPATH | HOOK_LINETO | HOOK_FILLPATH,
       GCAPS_GEOMETRICWIDE | GCAPS_ALTERNATEFILL | GCAPS_WINDINGFILL, FUNCTION(StrokePath),
       FUNCTION(LineTo), FUNCTION(FillPath))
