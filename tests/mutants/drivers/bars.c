/* The usual real driver, whose hardware can only fill rectangles. It takes level and upright wide
 * lines with flat caps, rectangular fills, and level and upright lines in DrvLineTo. */
#include "frame.h"

/* The first pixel centre at or after a 28.4 coordinate. */
static LONG Ceiling(LONGLONG fix) {
    return (LONG)((fix + 15) >> 4);
}

static void Blit(SURFOBJ* pso, RECTL box, RECTL clip, BRUSHOBJ* pbo, MIX mix) {
    const LONG right = min(box.right, clip.right);
    const LONG bottom = min(box.bottom, clip.bottom);
    for (LONG y = max(box.top, clip.top); y < bottom; ++y) {
        for (LONG x = max(box.left, clip.left); x < right; ++x) {
            Mix(pso, x, y, ColorOf(pbo), mix & 0xFF);
        }
    }
}

/* It has four clip registers. */
static BOOL Box(SURFOBJ* pso, CLIPOBJ* pco, BRUSHOBJ* pbo, MIX mix, RECTL box) {
    struct {
        ULONG count;
        RECTL rects[4];
    } clip = {1, {WholeSurface(pso).rclBounds}};
    if (ColorOf(pbo) == 0xFFFFFFFF) {
        return FALSE;
    }
    if (pco != NULL && pco->iDComplexity == DC_COMPLEX) {
        if (CLIPOBJ_cEnumStart(pco, FALSE, CT_RECTANGLES, CD_ANY, 4) > 4) {
            return FALSE;
        }
        CLIPOBJ_bEnum(pco, sizeof clip, &clip.count);
    } else if (pco != NULL && pco->iDComplexity == DC_RECT) {
        clip.rects[0] = pco->rclBounds;
    }
    for (ULONG i = 0; i < clip.count; ++i) {
        Blit(pso, box, clip.rects[i], pbo, mix);
    }
    return TRUE;
}

static BOOL APIENTRY StrokePath(SURFOBJ* pso, PATHOBJ* ppo, CLIPOBJ* pco, XFORMOBJ* pxo,
                                BRUSHOBJ* pbo, POINTL* origin, LINEATTRS* attrs, MIX mix) {
    PATHDATA data;
    if (!(attrs->fl & LA_GEOMETRIC) || attrs->pstyle != NULL || attrs->iEndCap != ENDCAP_BUTT) {
        return FALSE;
    }
    PATHOBJ_vEnumStart(ppo);
    if (PATHOBJ_bEnum(ppo, &data) || data.count != 2 || (data.flags & PD_CLOSEFIGURE)) {
        return FALSE;
    }
    const POINTFIX a = data.pptfx[0];
    const POINTFIX b = data.pptfx[1];
    const BOOL level = a.y == b.y;
    if (level == (a.x == b.x) || XFORMOBJ_iGetXform(pxo, NULL) > GX_OFFSET) {
        return FALSE;
    }
    const LONG half = (LONG)(attrs->elWidth.e * 8);
    const LONG sideways = level ? 0 : half;
    const LONG upward = level ? half : 0;
    const RECTL box = {
        Ceiling((LONGLONG)min(a.x, b.x) - sideways), Ceiling((LONGLONG)min(a.y, b.y) - upward),
        Ceiling((LONGLONG)max(a.x, b.x) + sideways), Ceiling((LONGLONG)max(a.y, b.y) + upward)};
    return Box(pso, pco, pbo, mix, box);
}

static BOOL APIENTRY FillPath(SURFOBJ* pso, PATHOBJ* ppo, CLIPOBJ* pco, BRUSHOBJ* pbo,
                              POINTL* origin, MIX mix, FLONG options) {
    PATHDATA data;
    RECTFX bounds;
    PATHOBJ_vEnumStart(ppo);
    if (PATHOBJ_bEnum(ppo, &data) || data.count != 4) {
        return FALSE;
    }
    const POINTFIX* p = data.pptfx;
    const BOOL acrossFirst =
        p[0].y == p[1].y && p[1].x == p[2].x && p[2].y == p[3].y && p[3].x == p[0].x;
    const BOOL downFirst =
        p[0].x == p[1].x && p[1].y == p[2].y && p[2].x == p[3].x && p[3].y == p[0].y;
    PATHOBJ_vGetBounds(ppo, &bounds);
    const RECTL box = {Ceiling(bounds.xLeft), Ceiling(bounds.yTop), Ceiling(bounds.xRight - 1),
                       Ceiling(bounds.yBottom - 1)};
    return (acrossFirst || downFirst) && Box(pso, pco, pbo, mix, box);
}

static BOOL APIENTRY LineTo(SURFOBJ* pso, CLIPOBJ* pco, BRUSHOBJ* pbo, LONG x1, LONG y1, LONG x2,
                            LONG y2, RECTL* bounds, MIX mix) {
    RECTL box = {x1, y1, x1 + 1, y1 + 1};
    if (y1 == y2) {
        box.left = x1 < x2 ? x1 : x2 + 1;
        box.right = x1 < x2 ? x2 : x1 + 1;
    } else if (x1 == x2) {
        box.top = y1 < y2 ? y1 : y2 + 1;
        box.bottom = y1 < y2 ? y2 : y1 + 1;
    } else {
        return FALSE;
    }
    return Box(pso, pco, pbo, mix, box);
}

DRIVER(HOOK_STROKEPATH | HOOK_FILLPATH | HOOK_LINETO,
       GCAPS_GEOMETRICWIDE | GCAPS_ALTERNATEFILL | GCAPS_WINDINGFILL, FUNCTION(StrokePath),
       FUNCTION(FillPath), FUNCTION(LineTo))
