/* Cosmetic lines by PATHOBJ_bEnum. It clips for itself, steps with an error term, keeps the style
 * state, and asks for whole pixels where it may. */
#include "frame.h"

typedef struct {
    SURFOBJ* pso;
    CLIPOBJ* pco;
    ULONG pen, rop2;
    ULONG count; /* Of the entries in the style's period. 0 for a solid line. */
    LONG ends[32];
    LONG xStep, yStep, den;
    BOOL startGap;
    LONGLONG state; /* In steps. */
} STROKE;

/* In 28.4, along its major axis and across it. */
typedef struct {
    BOOL xMajor, styledAlong;
    LONG sign, styleStep;
    LONGLONG dx, dy, length, rise;
    LONG along, across;
    LONG first, end, firstAcross; /* In pixels. */
} LINE;

static LONGLONG Size(LONGLONG value) {
    return value >= 0 ? value : -value;
}

static LONGLONG RoundedUp(LONGLONG top, LONGLONG bottom) {
    return top > 0 ? (top - 1) / bottom + 1 : top / bottom;
}

/* The first pixel that a line from this point lights, on the major axis. */
static LONG PixelFrom(const LINE* line, POINTFIX point) {
    const BOOL falling = line->dx == line->dy;
    const LONG x = (point.x + (falling ? 8 : 7)) >> 4;
    const LONG y = (point.y + 7) >> 4;
    const LONG u = point.x - x * 16;
    const LONG v = point.y - y * 16;
    const LONG distance = (LONG)(Size(u) + Size(v));
    BOOL inside = distance < 8;
    if (distance == 8 && Size(line->dx) == Size(line->dy)) {
        inside = v >= 0 && (falling ? u <= 0 : u >= 0);
    } else if (distance == 8) {
        inside = u == 8 || v == 8;
    }
    const LONG offset = line->xMajor ? u : v;
    return (line->xMajor ? x : y) + (!inside && offset * line->sign > 0 ? line->sign : 0);
}

/* On the minor axis. `error` is how far the line is short of that pixel's far side. */
static LONG PixelAcross(const LINE* line, LONG along, LONG across, LONG pixel, LONGLONG* error) {
    const LONGLONG travelled = ((LONGLONG)pixel * 16 - along) * line->sign;
    const LONGLONG exact = travelled * line->rise + ((across & 15) - 8) * line->length;
    const LONGLONG moved = RoundedUp(exact, line->length * 16);
    *error = moved * line->length * 16 - exact;
    return (LONG)((across >> 4) + moved);
}

static BOOL IsDash(const STROKE* stroke, LONGLONG state) {
    const LONG position = (LONG)(state / stroke->den % stroke->ends[stroke->count - 1]);
    ULONG entry = 0;
    while (stroke->ends[entry] <= position) {
        ++entry;
    }
    return (entry & 1) == (stroke->startGap ? 1 : 0);
}

static void WalkIn(const STROKE* stroke, const LINE* line, RECTL box) {
    const LONG low = line->xMajor ? box.left : box.top;
    const LONG high = line->xMajor ? box.right : box.bottom;
    const LONG from = line->sign > 0 ? max(line->first, low) : min(line->first, high - 1);
    const LONG to = line->sign > 0 ? min(line->end, high) : max(line->end, low - 1);
    LONGLONG error = 0;
    LONG across = PixelAcross(line, line->along, line->across, from, &error);
    for (LONG along = from; line->sign > 0 ? along < to : along > to; along += line->sign) {
        const LONG x = line->xMajor ? along : across;
        const LONG y = line->xMajor ? across : along;
        const LONGLONG moved =
            Size(line->styledAlong ? along - line->first : across - line->firstAcross);
        if (x >= box.left && x < box.right && y >= box.top && y < box.bottom &&
            (stroke->count == 0 || IsDash(stroke, stroke->state + moved * line->styleStep))) {
            Mix(stroke->pso, x, y, stroke->pen, stroke->rop2);
        }
        error -= line->rise * 16;
        if (error < 0) {
            error += line->length * 16;
            ++across;
        } else if (error >= line->length * 16) {
            error -= line->length * 16;
            --across;
        }
    }
}

static void Walk(const STROKE* stroke, const LINE* line) {
    struct {
        ULONG count;
        RECTL rects[8];
    } batch;
    if (stroke->pco->iDComplexity != DC_COMPLEX) {
        WalkIn(stroke, line, stroke->pco->rclBounds);
        return;
    }
    CLIPOBJ_cEnumStart(stroke->pco, FALSE, CT_RECTANGLES, CD_ANY, 0);
    for (BOOL more = TRUE; more;) {
        more = CLIPOBJ_bEnum(stroke->pco, sizeof batch, &batch.count);
        for (ULONG i = 0; i < batch.count; ++i) {
            WalkIn(stroke, line, batch.rects[i]);
        }
    }
}

static void Segment(STROKE* stroke, POINTFIX from, POINTFIX to) {
    LINE line = {.dx = (LONGLONG)to.x - from.x, .dy = (LONGLONG)to.y - from.y};
    line.xMajor = Size(line.dx) >= Size(line.dy);
    line.length = Size(line.xMajor ? line.dx : line.dy);
    line.rise = line.xMajor ? line.dy : line.dx;
    line.sign = (line.xMajor ? line.dx : line.dy) > 0 ? 1 : -1;
    line.along = line.xMajor ? from.x : from.y;
    line.across = line.xMajor ? from.y : from.x;
    line.first = PixelFrom(&line, from);
    line.end = PixelFrom(&line, to);
    if (line.first == line.end) {
        return;
    }
    const BOOL yStyled = Size(line.dy) * stroke->yStep >= Size(line.dx) * stroke->xStep;
    line.styledAlong = yStyled != line.xMajor;
    line.styleStep = yStyled ? stroke->yStep : stroke->xStep;
    LONGLONG error = 0;
    line.firstAcross = PixelAcross(&line, line.along, line.across, line.first, &error);
    Walk(stroke, &line);
    if (stroke->count != 0) {
        const LONG endAcross = PixelAcross(&line, line.xMajor ? to.x : to.y,
                                           line.xMajor ? to.y : to.x, line.end, &error);
        const LONGLONG moved =
            line.styledAlong ? line.end - line.first : endAcross - line.firstAcross;
        const LONGLONG period = (LONGLONG)stroke->ends[stroke->count - 1] * stroke->den;
        stroke->state = (stroke->state + Size(moved) * line.styleStep) % period;
    }
}

static void TakeStyle(STROKE* stroke, const LINEATTRS* attrs) {
    LONG sum = 0;
    stroke->startGap = (attrs->fl & LA_STARTGAP) != 0;
    if (attrs->fl & LA_ALTERNATE) {
        stroke->count = 2;
        stroke->ends[0] = 1;
        stroke->ends[1] = 2;
        stroke->xStep = stroke->yStep = stroke->den = 1;
    } else if (attrs->pstyle != NULL) {
        stroke->count = attrs->cstyle % 2 == 0 ? attrs->cstyle : 2 * attrs->cstyle;
        for (ULONG i = 0; i < stroke->count; ++i) {
            sum += attrs->pstyle[i % attrs->cstyle].l;
            stroke->ends[i] = sum;
        }
    }
    const ULONG packed = (ULONG)attrs->elStyleState.l;
    stroke->state = (LONGLONG)(packed >> 16) * stroke->den + (packed & 0xFFFF);
}

static BOOL APIENTRY StrokePath(SURFOBJ* pso, PATHOBJ* ppo, CLIPOBJ* pco, XFORMOBJ* pxo,
                                BRUSHOBJ* pbo, POINTL* origin, LINEATTRS* attrs, MIX mix) {
    CLIPOBJ whole = WholeSurface(pso);
    STROKE stroke = {pso,
                     pco != NULL ? pco : &whole,
                     ColorOf(pbo),
                     mix & 0xFF,
                     .xStep = X_STEP,
                     .yStep = Y_STEP,
                     .den = DEN};
    TakeStyle(&stroke, attrs);
    LONG scale = 1;
    if (ppo->fl & PO_ALL_INTEGERS) {
        ppo->fl |= PO_ENUM_AS_INTEGERS;
        scale = 16;
    }
    POINTFIX start = {0};
    POINTFIX at = start;
    PATHOBJ_vEnumStart(ppo);
    for (BOOL more = TRUE; more;) {
        PATHDATA data;
        more = PATHOBJ_bEnum(ppo, &data);
        if (data.flags & PD_RESETSTYLE) {
            stroke.state = 0;
        }
        for (ULONG i = 0; i < data.count; ++i) {
            const POINTFIX next = {data.pptfx[i].x * scale, data.pptfx[i].y * scale};
            if (i == 0 && (data.flags & PD_BEGINSUBPATH)) {
                start = next;
            } else {
                Segment(&stroke, at, next);
            }
            at = next;
        }
        if (data.flags & PD_CLOSEFIGURE) {
            Segment(&stroke, at, start);
        }
    }
    attrs->elStyleState.l = MAKELONG(stroke.state % stroke.den, stroke.state / stroke.den);
    return TRUE;
}

DRIVER(HOOK_STROKEPATH, 0, FUNCTION(StrokePath))
