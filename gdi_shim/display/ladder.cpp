// Ladder: the rungs for paths.

#include "display/ladder.hpp"

#include "display/line_painter.hpp"

#include <ddisim/error.hpp>

#include <algorithm>
#include <bit>

namespace ddisim {
namespace {

FLONG hiddenBy(Route route) {
    constexpr FLONG kStrokes = GCAPS_BEZIERS | GCAPS_GEOMETRICWIDE;
    if (route == Route::Driver) {
        return 0;
    }
    return route == Route::Fill ? kStrokes : kStrokes | GCAPS_ALTERNATEFILL | GCAPS_WINDINGFILL;
}

FLONG capabilityFor(FillMode mode) {
    return mode == FillMode::Winding ? GCAPS_WINDINGFILL : GCAPS_ALTERNATEFILL;
}

bool isWideLine(const LINEATTRS& attrs) {
    return (attrs.fl & LA_GEOMETRIC) != 0;
}

bool isSolidAndThin(const LINEATTRS& attrs) {
    return (attrs.fl & (LA_GEOMETRIC | LA_STYLED | LA_ALTERNATE)) == 0;
}

bool isAllIntegers(const Path& path) {
    FIX bits = 0;
    for (const FixPoint point : path.points()) {
        bits |= point.x | point.y;
    }
    return !path.hasCurves() && isPixelCentre({bits, 0});
}

} // namespace

Ladder::Ladder(Display& display, Route route)
    : display_(display), trace_(display.engine().trace), caller_(display),
      surface_(Rect::of(display.size())), rules_(rulesOf(display.engine().geometry)) {
    setRoute(route);
}

void Ladder::setRoute(Route route) {
    route_ = route;
    capabilities_ = display_.capabilities() & ~hiddenBy(route);
}

bool Ladder::isOnRoute(DdiFunction call) const {
    return caller_.isHooked(call) && (call != DdiFunction::Paint || route_ < Route::Blt) &&
           (call != DdiFunction::BitBlt || route_ < Route::Copy);
}

bool Ladder::offers(DdiFunction call, FLONG capabilities) {
    if (!isOnRoute(call)) {
        trace_(traced::Rung{}, "ladder: {} is {}", nameOf(call),
               caller_.isHooked(call) ? "hidden by the route" : "not hooked");
        return false;
    }
    const FLONG missing = capabilities & ~capabilities_;
    if (missing != 0) {
        constexpr std::array kNames{"GCAPS_BEZIERS", "GCAPS_GEOMETRICWIDE", "GCAPS_ALTERNATEFILL",
                                    "GCAPS_WINDINGFILL"};
        const int bit = std::countr_zero(missing);
        trace_(traced::Rung{}, "ladder: {} needs {}, which {}", nameOf(call),
               kNames.at(static_cast<std::size_t>(bit)),
               (display_.capabilities() >> bit & 1) != 0 ? "the route hides" : "the driver lacks");
    }
    return missing == 0;
}

void Ladder::requireBits(Undrawn what, std::string_view duty) {
    if (!display_.surface().hasBits()) {
        caller_.announce(what);
        throw Error(
            fmt::format("driver {} has a surface that GDI cannot draw on, so {}, but it did not{}",
                        display_.driverName(), duty, display_.engine().explanation()));
    }
    trace_(traced::Rung{.gdiDraws = true}, "ladder: the surface has bits, so GDI draws");
}

/// Earlier releases never called DrvStrokeAndFillPath or the blts, so a driver's may be a stub that
/// only returns TRUE. Until one has changed a pixel, a call that changes none goes on down the
/// ladder too. That does no harm to a drawing which really changes none.
bool Ladder::isBelieved(DdiFunction function, const Rect& touched,
                        const std::function<bool()>& call) {
    if (proven_[static_cast<std::size_t>(function)] || route_ >= Route::Blt) {
        return call();
    }
    const std::size_t before = display_.digestOf(touched.intersected(surface_));
    if (!call()) {
        return false;
    }
    const bool changed = display_.digestOf(touched.intersected(surface_)) != before;
    if (!changed) {
        trace_(traced::Rung{}, "ladder: {} has not yet changed a pixel, so it may be a stub",
               nameOf(function));
    }
    return proven_[static_cast<std::size_t>(function)] = changed;
}

/// Windows sets only one of PO_ELLIPSE and PO_BEZIERS. A driver that it would not even load was
/// written against an earlier ddisim, and may know only the second.
ShownPath Ladder::shown(const Path& path, bool isEllipse) const {
    if (!path.hasCurves() || !isEllipse) {
        return {path, path.hasCurves() ? PO_BEZIERS : 0U};
    }
    return {path, PO_ELLIPSE | (display_.driver().has(INDEX_DrvGetModes) ? 0U : PO_BEZIERS)};
}

ShownPath Ladder::shown(const Path& path, const Outline& outline) const {
    if (outline.inCompatibleMode && isSolidAndThin(outline.attrs) && !outline.path.hasCurves() &&
        isAllIntegers(path)) {
        return {path, PO_ALL_INTEGERS};
    }
    return shown(path, outline.isEllipse);
}

/// One pixel past the surface is enough to show that a wide line needs clipping.
Rect Ladder::touchedBy(const Outline& outline) const {
    return isWideLine(outline.attrs)
               ? rules_->strokeBounds(outline.path, pen_, surface_.inflated(1))
               : outline.path.pixelBounds();
}

bool Ladder::attempt(DdiCaller::Side side, const Path& path, const Outline& outline) {
    return caller_.strokePath(side, shown(path, outline), touchedBy(outline), outline.attrs,
                              outline.transform, outline.arguments);
}

bool Ladder::flattenStroke(const Outline& outline) {
    const LINEATTRS& attrs = outline.attrs;
    if (isWideLine(attrs) && !rules_->strokesFlattened(pen_)) {
        trace_(traced::Rung{},
               "ladder: not offering lines, since this pen needs the curves' true tangents");
        return false;
    }
    trace_(traced::Rung{}, "ladder: flattening the curves, to offer lines");
    const StyleSteps steps =
        (attrs.fl & LA_ALTERNATE) != 0 ? StyleSteps{} : display_.engine().steps;
    rules_->flatten(outline.path,
                    isWideLine(attrs)
                        ? withinReachOf(Box::of(surface_), pen_)
                        : CurveView::ofCosmetic(surface_, isSolidAndThin(attrs), steps),
                    flat_);
    return true;
}

void Ladder::stroke(const Outline& outline) {
    if (outline.path.empty()) {
        return;
    }
    caller_.announce({outline.path, outline.arguments, &outline.attrs, outline.transform});
    if (!isWideLine(outline.attrs)) {
        strokeCosmetic(outline);
        return;
    }
    pen_.assign(outline.attrs, outline.transform.matrix, measureOf(&outline.transform));
    strokeWide(outline);
}

void Ladder::strokeCosmetic(const Outline& outline) {
    const bool curved = outline.path.hasCurves();
    const bool hooked = caller_.isHooked(DdiFunction::StrokePath);
    if ((offers(DdiFunction::StrokePath, curved ? GCAPS_BEZIERS : 0) &&
         attempt(DdiCaller::ByDriver, outline.path, outline)) ||
        (curved && hooked && flattenStroke(outline) &&
         attempt(DdiCaller::ByDriver, flat_, outline))) {
        return;
    }
    // DrvPaint is no way out for a DrvStrokePath that declines, since Windows never calls it.
    const bool blts =
        caller_.isHooked(DdiFunction::BitBlt) || caller_.isHooked(DdiFunction::CopyBits);
    if (!display_.surface().hasBits() && hasRegionRung() && (!hooked || blts)) {
        trace_(traced::Rung{}, "ladder: turning each segment's pixels into a clip region");
        if (paintLines(display_, outline.path, outline.attrs, outline.arguments,
                       [&](const DrawArguments& pixels) { return offerRegion(pixels, !hooked); })) {
            return;
        }
    }
    requireBits(Undrawn::Line,
                hooked ? "its DrvStrokePath must draw every solid and styled cosmetic line"
                       : "it must take a cosmetic line in DrvStrokePath or DrvPaint, or else in "
                         "DrvBitBlt or DrvCopyBits");
    attempt(DdiCaller::ByGdi, outline.path, outline);
}

void Ladder::strokeWide(const Outline& outline) {
    const bool curved = outline.path.hasCurves();
    if (offers(DdiFunction::StrokePath, GCAPS_GEOMETRICWIDE) &&
        ((offers(DdiFunction::StrokePath, curved ? GCAPS_BEZIERS : 0) &&
          attempt(DdiCaller::ByDriver, outline.path, outline)) ||
         (curved && flattenStroke(outline) && attempt(DdiCaller::ByDriver, flat_, outline)))) {
        return;
    }
    if (caller_.isHooked(DdiFunction::FillPath) || hasRegionRung()) {
        trace_(traced::Rung{}, "ladder: widening the path, to offer its outline");
        const Path widened = rules_->outline(outline.path, pen_, surface_);
        const Interior area{widened, FillMode::Winding, outline.arguments};
        if (widened.empty() || offerFill(area) || offerAsRegion(area)) {
            return;
        }
    }
    requireBits(Undrawn::Area, "it must take a wide line in DrvStrokePath, DrvFillPath or "
                               "DrvPaint, or else in DrvBitBlt or DrvCopyBits");
    attempt(DdiCaller::ByGdi, outline.path, outline);
}

bool Ladder::offerBoth(const Outline& outline, const Interior& interior) {
    constexpr DdiFunction kCall = DdiFunction::StrokeAndFillPath;
    const Path& path = outline.path;
    // It has one path and one mix.
    if (!caller_.isHooked(kCall) || path.empty() ||
        !std::ranges::equal(path.points(), interior.path.points()) ||
        (outline.arguments.brush->isHatch() && outline.arguments.mix != interior.arguments.mix) ||
        !offers(kCall, capabilityFor(interior.mode) |
                           (isWideLine(outline.attrs) ? GCAPS_GEOMETRICWIDE : 0U))) {
        return false;
    }
    LINEATTRS attrs = outline.attrs;
    const auto offer = [&](const Path& form) {
        return isBelieved(kCall, touchedBy(outline), [&] {
            attrs = outline.attrs;
            return caller_.strokeAndFillPath(shown(form, outline), touchedBy(outline), attrs,
                                             outline.transform, outline.arguments.brush,
                                             interior.mode, interior.arguments);
        });
    };
    if ((!offers(kCall, path.hasCurves() ? GCAPS_BEZIERS : 0) || !offer(path)) &&
        !(path.hasCurves() && flattenStroke(outline) && offer(flat_))) {
        return false;
    }
    caller_.announce({.path = path, .arguments = interior.arguments, .mode = interior.mode});
    caller_.announce({path, outline.arguments, &outline.attrs, outline.transform});
    outline.attrs.elStyleState = attrs.elStyleState;
    return true;
}

void Ladder::strokeAndFill(const Outline& outline, const Interior& interior) {
    const bool wide = isWideLine(outline.attrs);
    if (wide) { // If the pen is refused, no half of the shape is drawn.
        pen_.assign(outline.attrs, outline.transform.matrix, measureOf(&outline.transform));
    }
    if (offerBoth(outline, interior)) {
        return;
    }
    const bool penHidesFill =
        foregroundOf(outline.arguments.mix) == Rop2::CopyPen && !outline.arguments.brush->isHatch();
    if (!wide || penHidesFill) {
        fill(interior);
    } else {
        DrawArguments arguments = interior.arguments;
        const Region rest = arguments.clip.region->combined(
            RegionOp::Diff, rules_->regionOf(rules_->outline(outline.path, pen_, surface_),
                                             FillMode::Winding, surface_));
        arguments.clip = {&rest, rest.bounds(), 0};
        fill({interior.path, interior.mode, arguments, interior.isEllipse});
    }
    stroke(outline);
}

void Ladder::fill(const Interior& interior) {
    const auto& [path, mode, arguments, isEllipse] = interior;
    caller_.announce({.path = path, .arguments = arguments, .mode = mode});
    if (path.empty() || offerFill(interior) || offerAsRegion(interior)) {
        return;
    }
    requireBits(
        Undrawn::Area,
        "it must take a fill in DrvFillPath or DrvPaint, or else in DrvBitBlt or DrvCopyBits");
    caller_.fillPath(DdiCaller::ByGdi, shown(path), mode, arguments);
}

bool Ladder::offerFill(const Interior& interior) {
    const auto& [path, mode, arguments, isEllipse] = interior;
    if (!offers(DdiFunction::FillPath, capabilityFor(mode))) {
        return false;
    }
    if (offers(DdiFunction::FillPath, path.hasCurves() ? GCAPS_BEZIERS : 0) &&
        caller_.fillPath(DdiCaller::ByDriver, shown(path, isEllipse), mode, arguments)) {
        return true;
    }
    if (!path.hasCurves()) {
        return false;
    }
    trace_(traced::Rung{}, "ladder: flattening the curves, to offer a polygon");
    rules_->flatten(path, CurveView::ofSolid(Box::of(surface_).inflated(1)), flat_);
    return caller_.fillPath(DdiCaller::ByDriver, shown(flat_), mode, arguments);
}

} // namespace ddisim
