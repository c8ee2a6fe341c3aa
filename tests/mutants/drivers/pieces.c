/* Whole wide lines in their true shape, with every cap, join, dash and transform. Each piece is a
 * convex shape in world space, which marks the pixels that it covers. */
#include "frame.h"

#include <math.h>

typedef struct {
    double x, y;
} SPOT;

typedef struct {
    const LINEATTRS* attrs;
    XFORML m;
    double radius;
    RECTL box;
    BYTE* marks;
    ULONG entry; /* Of the style, and what is left of it. */
    double left;
} WIDE;

static SPOT Along(SPOT from, SPOT way, double distance) {
    return (SPOT){from.x + way.x * distance, from.y + way.y * distance};
}

static SPOT InWorld(const WIDE* wide, double x, double y) {
    const XFORML* m = &wide->m;
    const double determinant = (double)m->eM11 * m->eM22 - (double)m->eM12 * m->eM21;
    return (SPOT){(x * m->eM22 - y * m->eM21) / determinant,
                  (y * m->eM11 - x * m->eM12) / determinant};
}

/* Marks what lies up to `front` along a way from a spot, and within the pen's radius of that
 * line, or if `round` of the spot. */
static void MarkSlab(WIDE* wide, SPOT spot, SPOT way, double front, BOOL round) {
    BYTE* mark = wide->marks;
    for (LONG y = wide->box.top; y < wide->box.bottom; ++y) {
        for (LONG x = wide->box.left; x < wide->box.right; ++x, ++mark) {
            const SPOT at = InWorld(wide, x, y);
            const double along = (at.x - spot.x) * way.x + (at.y - spot.y) * way.y;
            const double aside = (at.y - spot.y) * way.x - (at.x - spot.x) * way.y;
            const double reach = round ? along * along + aside * aside : aside * aside;
            *mark |=
                along >= -1e-6 && along <= front + 1e-6 && reach <= wide->radius * wide->radius;
        }
    }
}

static void MarkCap(WIDE* wide, SPOT end, SPOT outward) {
    if (wide->attrs->iEndCap != ENDCAP_BUTT) {
        MarkSlab(wide, end, outward, wide->radius, wide->attrs->iEndCap == ENDCAP_ROUND);
    }
}

/* It fills the wedge that is past the end of one leg and before the start of the next. */
static void MarkJoin(WIDE* wide, SPOT corner, SPOT in, SPOT out) {
    const double cosine = in.x * out.x + in.y * out.y;
    const double limit = wide->attrs->eMiterLimit;
    const BOOL mitred = wide->attrs->iJoin == JOIN_MITER && limit * limit * (1 + cosine) >= 2;
    const double sine = fabs(in.x * out.y - in.y * out.x);
    BYTE* mark = wide->marks;
    for (LONG y = wide->box.top; y < wide->box.bottom; ++y) {
        for (LONG x = wide->box.left; x < wide->box.right; ++x, ++mark) {
            const SPOT at = Along(InWorld(wide, x, y), corner, -1);
            const double past = at.x * in.x + at.y * in.y;
            const double before = -(at.x * out.x + at.y * out.y);
            BOOL inside = sine > 1e-9 && past + before <= wide->radius * sine;
            if (wide->attrs->iJoin == JOIN_ROUND) {
                inside = at.x * at.x + at.y * at.y <= wide->radius * wide->radius;
            } else if (mitred) {
                inside = fabs(at.x * in.y - at.y * in.x) <= wide->radius &&
                         fabs(at.x * out.y - at.y * out.x) <= wide->radius;
            }
            *mark |= inside && past >= 0 && before >= 0;
        }
    }
}

static BOOL OnDash(const WIDE* wide) {
    return wide->attrs->pstyle == NULL ||
           (wide->entry % 2 == 0) != ((wide->attrs->fl & LA_STARTGAP) != 0);
}

static void NextEntry(WIDE* wide) {
    ++wide->entry;
    wide->left = wide->attrs->pstyle[wide->entry % wide->attrs->cstyle].e;
}

static void StartStyle(WIDE* wide, double phase) {
    wide->entry = 0;
    wide->left = wide->attrs->pstyle != NULL ? wide->attrs->pstyle[0].e : HUGE_VAL;
    while (phase > 0 && phase >= wide->left) {
        phase -= wide->left;
        NextEntry(wide);
    }
    wide->left -= phase;
}

static void MarkLeg(WIDE* wide, SPOT from, SPOT way, double length) {
    const SPOT back = {-way.x, -way.y};
    double done = 0;
    while (wide->left < length - done - 1e-9) {
        const SPOT end = Along(from, way, done + wide->left);
        if (OnDash(wide) && wide->left > 1e-9) {
            MarkSlab(wide, Along(from, way, done), way, wide->left, FALSE);
        }
        MarkCap(wide, end, OnDash(wide) ? way : back);
        done += wide->left;
        NextEntry(wide);
    }
    if (OnDash(wide)) {
        MarkSlab(wide, Along(from, way, done), way, length - done, FALSE);
    }
    wide->left -= length - done;
}

/* Returns FALSE for a figure of no length. */
static BOOL MarkFigure(WIDE* wide, const PATHDATA* data) {
    const BOOL closed = (data->flags & PD_CLOSEFIGURE) != 0;
    const BOOL ring = closed && wide->attrs->pstyle == NULL;
    const SPOT start = InWorld(wide, data->pptfx[0].x / 16.0, data->pptfx[0].y / 16.0);
    SPOT at = start;
    SPOT firstWay = {0};
    SPOT lastWay = {0};
    ULONG legs = 0;
    for (ULONG i = 1; i < data->count + (closed ? 1 : 0); ++i) {
        const POINTFIX point = data->pptfx[i % data->count];
        const SPOT next = InWorld(wide, point.x / 16.0, point.y / 16.0);
        const double length = hypot(next.x - at.x, next.y - at.y);
        if (length == 0) {
            continue;
        }
        const SPOT way = {(next.x - at.x) / length, (next.y - at.y) / length};
        if (legs++ == 0) {
            firstWay = way;
            if (!ring && OnDash(wide)) {
                MarkCap(wide, at, (SPOT){-way.x, -way.y});
            }
        } else if (OnDash(wide) && wide->left > 1e-9) {
            MarkJoin(wide, at, lastWay, way);
        } else if (OnDash(wide)) { /* A dash that ends on a corner is capped there. */
            MarkCap(wide, at, lastWay);
            NextEntry(wide);
        }
        MarkLeg(wide, at, way, length);
        at = next;
        lastWay = way;
    }
    if (ring) {
        MarkJoin(wide, start, lastWay, firstWay);
    } else if (OnDash(wide)) {
        MarkCap(wide, at, lastWay);
    }
    return legs != 0;
}

static void PaintMarks(SURFOBJ* pso, const WIDE* wide, RECTL rect, ULONG pen, MIX mix) {
    const LONG width = wide->box.right - wide->box.left;
    for (LONG y = rect.top; y < rect.bottom; ++y) {
        for (LONG x = rect.left; x < rect.right; ++x) {
            if (wide->marks[(y - wide->box.top) * width + x - wide->box.left]) {
                Mix(pso, x, y, pen, mix & 0xFF);
            }
        }
    }
}

static BOOL APIENTRY StrokePath(SURFOBJ* pso, PATHOBJ* ppo, CLIPOBJ* pco, XFORMOBJ* pxo,
                                BRUSHOBJ* pbo, POINTL* origin, LINEATTRS* attrs, MIX mix) {
    if (!(attrs->fl & LA_GEOMETRIC) || ColorOf(pbo) == 0xFFFFFFFF || pco == NULL) {
        return FALSE;
    }
    WIDE wide = {attrs, .radius = attrs->elWidth.e / 2.0, .box = pco->rclBounds};
    XFORMOBJ_iGetXform(pxo, &wide.m);
    const LONG area = (wide.box.right - wide.box.left) * (wide.box.bottom - wide.box.top);
    wide.marks = EngAllocMem(FL_ZERO_MEMORY, (ULONG)area, 0x6B72614D);
    BOOL taken = TRUE;
    double phase = attrs->elStyleState.e;
    PATHOBJ_vEnumStart(ppo);
    for (BOOL more = TRUE; more && taken; phase = 0) {
        PATHDATA data;
        more = PATHOBJ_bEnum(ppo, &data);
        StartStyle(&wide, phase);
        taken = (data.flags & PD_ENDSUBPATH) && MarkFigure(&wide, &data);
    }
    CLIPOBJ_cEnumStart(pco, FALSE, CT_RECTANGLES, CD_ANY, 0);
    for (BOOL more = taken; more;) {
        ENUMRECTS batch;
        more = CLIPOBJ_bEnum(pco, sizeof batch, &batch.c);
        if (batch.c != 0) {
            PaintMarks(pso, &wide, batch.arcl[0], ColorOf(pbo), mix);
        }
    }
    EngFreeMem(wide.marks);
    return taken;
}

DRIVER(HOOK_STROKEPATH, GCAPS_GEOMETRICWIDE, FUNCTION(StrokePath))
