// GDI's own drawing. Each service is given only as much of a surface as its clip and its rectangles
// let it touch, since no more of a banked surface is there.

#include "dll/services/service.hpp"

namespace ddisim::dll {
namespace {

constexpr Rect kAnySurface = Rect::of(Size{limits::kSurfaceSide, limits::kSurfaceSide});

void reachClipped(Frame& frame, SURFOBJ* surface, const CLIPOBJ* clip) {
    frame.host.objects.reach(frame.scope, surface, boundsOf(clip, kAnySurface));
}

/// GDI may enumerate clipped lines with our copy of the LINEATTRS, which ends with this call.
BOOL strokePath(Frame& frame, SURFOBJ* surface, PATHOBJ* path, CLIPOBJ* clip, XFORMOBJ* transform,
                BRUSHOBJ* brush, POINTL* origin, LINEATTRS* attrs, MIX mix) {
    reachClipped(frame, surface, clip);
    const BOOL result = EngStrokePath(surface, path, clip, transform, brush, origin, attrs, mix);
    PathObject::of(path).clipLines.stop();
    return result;
}

BOOL strokeAndFillPath(Frame& frame, SURFOBJ* surface, PATHOBJ* path, CLIPOBJ* clip,
                       XFORMOBJ* transform, BRUSHOBJ* pen, LINEATTRS* attrs, BRUSHOBJ* brush,
                       POINTL* origin, MIX mix, FLONG options) {
    reachClipped(frame, surface, clip);
    const BOOL result = EngStrokeAndFillPath(surface, path, clip, transform, pen, attrs, brush,
                                             origin, mix, options);
    PathObject::of(path).clipLines.stop();
    return result;
}

BOOL fillPath(Frame& frame, SURFOBJ* surface, PATHOBJ* path, CLIPOBJ* clip, BRUSHOBJ* brush,
              POINTL* origin, MIX mix, FLONG options) {
    reachClipped(frame, surface, clip);
    return EngFillPath(surface, path, clip, brush, origin, mix, options);
}

BOOL paintClip(Frame& frame, SURFOBJ* surface, CLIPOBJ* clip, BRUSHOBJ* brush, POINTL* origin,
               MIX mix) {
    reachClipped(frame, surface, clip);
    return EngPaint(surface, clip, brush, origin, mix);
}

BOOL drawLine(Frame& frame, SURFOBJ* surface, CLIPOBJ* clip, BRUSHOBJ* brush, LONG x1, LONG y1,
              LONG x2, LONG y2, RECTL* bounds, MIX mix) {
    reachClipped(frame, surface, clip);
    return EngLineTo(surface, clip, brush, x1, y1, x2, y2, bounds, mix);
}

BOOL eraseSurface(Frame& frame, SURFOBJ* surface, RECTL* area, ULONG color) {
    frame.host.objects.reach(frame.scope, surface, Rect::of(*area));
    return EngEraseSurface(surface, area, color);
}

/// `corner` is the pixel of `surface` that goes with the target's top left.
void reachForBlt(Frame& frame, SURFOBJ* surface, const POINTL* corner, const RECTL& target,
                 const CLIPOBJ* clip) {
    if (corner == nullptr) {
        return;
    }
    const Rect area = boundsOf(clip, kAnySurface).intersected(Rect::of(target));
    const auto moved = [](int value, LONG from, LONG to) {
        return static_cast<int>(
            std::clamp<std::int64_t>(std::int64_t{value} - from + to, 0, limits::kSurfaceSide));
    };
    frame.host.objects.reach(
        frame.scope, surface,
        {moved(area.left, target.left, corner->x), moved(area.top, target.top, corner->y),
         moved(area.right, target.left, corner->x), moved(area.bottom, target.top, corner->y)});
}

BOOL bitBlt(Frame& frame, SURFOBJ* to, SURFOBJ* from, SURFOBJ* mask, CLIPOBJ* clip,
            XLATEOBJ* colors, RECTL* target, POINTL* source, POINTL* maskCorner, BRUSHOBJ* brush,
            POINTL* origin, ROP4 rop) {
    const POINTL corner{target->left, target->top};
    reachForBlt(frame, to, &corner, *target, clip);
    reachForBlt(frame, usesSource(rop) ? from : nullptr, source, *target, clip);
    reachForBlt(frame, mask, maskCorner, *target, clip);
    return EngBitBlt(to, from, mask, clip, colors, target, source, maskCorner, brush, origin, rop);
}

BOOL copyBits(Frame& frame, SURFOBJ* to, SURFOBJ* from, CLIPOBJ* clip, XLATEOBJ* colors,
              RECTL* target, POINTL* source) {
    const POINTL corner{target->left, target->top};
    reachForBlt(frame, to, &corner, *target, clip);
    reachForBlt(frame, from, source, *target, clip);
    return EngCopyBits(to, from, clip, colors, target, source);
}

const std::vector<Service> kDrawingServices{
    service("EngStrokePath", strokePath, {3, 4, 5, 6}),
    service("EngStrokeAndFillPath", strokeAndFillPath, {3, 4, 5, 7, 8}),
    service("EngFillPath", fillPath, {3, 4, 5}),
    service("EngPaint", paintClip, {2, 3, 4}),
    service("EngLineTo", drawLine, {2, 3, 8}),
    service("EngEraseSurface", eraseSurface),
    service("EngBitBlt", bitBlt, {2, 3, 4, 5, 7, 8, 9, 10}),
    service("EngCopyBits", copyBits, {3, 4}),
};

} // namespace

std::span<const Service> drawingServices() {
    return kDrawingServices;
}

} // namespace ddisim::dll
