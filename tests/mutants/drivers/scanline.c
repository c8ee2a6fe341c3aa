/* Solid fills, a row at a time from sorted crossings. It declines a path of many edges, which comes
 * back to its DrvBitBlt as a clip. */
#include "frame.h"

enum { MOST_EDGES = 100 };

typedef struct {
    LONG x, top, bottom; /* In 28.4. x is at the top. */
    LONGLONG dx;
    LONG winding;
} EDGE;

typedef struct {
    LONG x;
    LONG winding;
} CROSSING;

typedef struct {
    SURFOBJ* pso;
    ULONG pen, rop2;
    BOOL byWinding;
    ULONG count;
    EDGE edges[MOST_EDGES];
} FILL;

static BOOL AddEdge(FILL* fill, POINTFIX from, POINTFIX to) {
    if (from.y == to.y) {
        return TRUE;
    }
    if (fill->count == MOST_EDGES) {
        return FALSE;
    }
    const POINTFIX upper = from.y < to.y ? from : to;
    const POINTFIX lower = from.y < to.y ? to : from;
    const EDGE edge = {upper.x, upper.y, lower.y, (LONGLONG)lower.x - upper.x,
                       from.y < to.y ? 1 : -1};
    fill->edges[fill->count++] = edge;
    return TRUE;
}

/* The first pixel that is on the edge or to the right of it. */
static LONG ColumnOf(const EDGE* edge, LONG row) {
    const LONGLONG height = (LONGLONG)edge->bottom - edge->top;
    const LONGLONG product = ((LONGLONG)row * 16 - edge->top) * edge->dx;
    const LONGLONG x = edge->x + product / height + (product % height > 0 ? 1 : 0);
    return (LONG)((x + 15) >> 4);
}

static void FillRow(const FILL* fill, LONG row, LONG left, LONG right) {
    CROSSING crossings[MOST_EDGES];
    ULONG count = 0;
    for (const EDGE* edge = fill->edges; edge < fill->edges + fill->count; ++edge) {
        if (edge->top <= row * 16 && row * 16 < edge->bottom) {
            const CROSSING crossing = {ColumnOf(edge, row), edge->winding};
            ULONG place = count++;
            for (; place > 0 && crossings[place - 1].x > crossing.x; --place) {
                crossings[place] = crossings[place - 1];
            }
            crossings[place] = crossing;
        }
    }
    LONG winding = 0;
    for (ULONG i = 1; i < count; ++i) {
        winding += crossings[i - 1].winding;
        if (fill->byWinding ? winding != 0 : (i & 1) != 0) {
            const LONG end = min(crossings[i].x, right);
            for (LONG x = max(crossings[i - 1].x, left); x < end; ++x) {
                Mix(fill->pso, x, row, fill->pen, fill->rop2);
            }
        }
    }
}

/* With no edges, all of each rectangle. */
static void FillClip(const FILL* fill, CLIPOBJ* pco, RECTL bounds, BOOL whole) {
    struct {
        ULONG count;
        RECTL rects[20];
    } batch = {1, {bounds}};
    BOOL more = pco != NULL && pco->iDComplexity == DC_COMPLEX;
    if (more) {
        CLIPOBJ_cEnumStart(pco, FALSE, CT_RECTANGLES, CD_RIGHTDOWN, 0);
    }
    do {
        more = more && CLIPOBJ_bEnum(pco, sizeof batch, &batch.count);
        for (const RECTL* rect = batch.rects; rect < batch.rects + batch.count; ++rect) {
            for (LONG y = rect->top; y < rect->bottom; ++y) {
                for (LONG x = rect->left; whole && x < rect->right; ++x) {
                    Mix(fill->pso, x, y, fill->pen, fill->rop2);
                }
                FillRow(fill, y, rect->left, rect->right);
            }
        }
    } while (more);
}

static BOOL APIENTRY FillPath(SURFOBJ* pso, PATHOBJ* ppo, CLIPOBJ* pco, BRUSHOBJ* pbo,
                              POINTL* origin, MIX mix, FLONG options) {
    FILL fill = {pso, ColorOf(pbo), mix & 0xFF, (options & FP_WINDINGMODE) != 0};
    BOOL fits = fill.pen != 0xFFFFFFFF;
    POINTFIX start = {0};
    POINTFIX last = start;
    PATHOBJ_vEnumStart(ppo);
    for (BOOL more = TRUE; more && fits;) {
        PATHDATA data;
        more = PATHOBJ_bEnum(ppo, &data);
        const POINTFIX* point = data.pptfx;
        if (data.flags & PD_BEGINSUBPATH) {
            start = last = *point++;
        }
        for (; point < data.pptfx + data.count; last = *point++) {
            fits = fits && AddEdge(&fill, last, *point);
        }
        if (data.flags & PD_ENDSUBPATH) {
            fits = fits && AddEdge(&fill, last, start);
        }
    }
    if (fits) {
        FillClip(&fill, pco, pco != NULL ? pco->rclBounds : WholeSurface(pso).rclBounds, FALSE);
    }
    return fits;
}

static BOOL APIENTRY BitBlt(SURFOBJ* pso, SURFOBJ* source, SURFOBJ* mask, CLIPOBJ* pco,
                            XLATEOBJ* pxlo, RECTL* target, POINTL* from, POINTL* maskFrom,
                            BRUSHOBJ* pbo, POINTL* origin, ROP4 rop4) {
    const FILL fill = {pso, ColorOf(pbo), ((rop4 & 3) | (rop4 >> 2 & 12)) + 1};
    if (source != NULL || fill.pen == 0xFFFFFFFF) {
        return EngBitBlt(pso, source, mask, pco, pxlo, target, from, maskFrom, pbo, origin, rop4);
    }
    FillClip(&fill, pco, *target, TRUE);
    return TRUE;
}

DRIVER(HOOK_FILLPATH | HOOK_BITBLT, GCAPS_ALTERNATEFILL | GCAPS_WINDINGFILL, FUNCTION(FillPath),
       FUNCTION(BitBlt))
