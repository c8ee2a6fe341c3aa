#include "display/ladder.hpp"

#include "display/line_painter.hpp"

#include <ddisim/error.hpp>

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

} // namespace

Ladder::Ladder(Display& display, Route route)
    : display_(display), trace_(display.engine().trace), caller_(display),
      capabilities_(display.capabilities() & ~hiddenBy(route)), surface_(Rect::of(display.size())),
      rules_(rulesOf(display.engine().geometry)) {}

bool Ladder::offers(DdiFunction call, FLONG capabilities) {
    if (!caller_.isHooked(call)) {
        trace_("ladder: {} is not hooked", DdiCaller::nameOf(call));
        return false;
    }
    const FLONG missing = capabilities & ~capabilities_;
    if (missing != 0) {
        constexpr std::array kNames{"GCAPS_BEZIERS", "GCAPS_GEOMETRICWIDE", "GCAPS_ALTERNATEFILL",
                                    "GCAPS_WINDINGFILL"};
        const int bit = std::countr_zero(missing);
        trace_("ladder: {} needs {}, which {}", DdiCaller::nameOf(call),
               kNames.at(static_cast<std::size_t>(bit)),
               (display_.capabilities() >> bit & 1) != 0 ? "the route hides" : "the driver lacks");
    }
    return missing == 0;
}

void Ladder::requireBits(std::string_view duty) {
    if (!display_.surface().hasBits()) {
        throw Error(
            fmt::format("driver {} has a surface that GDI cannot draw on, so {}, but it did not{}",
                        display_.driverName(), duty, display_.engine().explanation()));
    }
    trace_("ladder: the surface has bits, so GDI draws");
}

bool Ladder::attempt(DdiCaller::Side side, const Path& path, const Stroke& stroke) {
    return caller_.strokePath(side, path, stroke.touched, stroke.attrs, stroke.transform,
                              stroke.arguments);
}

void Ladder::stroke(const Outline& outline) {
    const auto& [path, attrs, transform, arguments, inCompatibleMode, isEllipse] = outline;
    if (path.empty()) {
        return;
    }
    caller_.announce({path, arguments, &attrs, transform});
    if ((attrs.fl & LA_GEOMETRIC) == 0) {
        strokeCosmetic({path, path.pixelBounds(), attrs, transform, arguments});
        return;
    }
    pen_.assign(attrs, transform.matrix, measureOf(&transform));
    // One pixel past the surface is enough to show that a stroke needs clipping.
    strokeWide({path, rules_->strokeBounds(path, pen_, surface_.inflated(1)), attrs, transform,
                arguments});
}

void Ladder::strokeCosmetic(const Stroke& stroke) {
    const bool curved = stroke.path.hasCurves();
    if (offers(DdiFunction::StrokePath, curved ? GCAPS_BEZIERS : 0) &&
        attempt(DdiCaller::ByDriver, stroke.path, stroke)) {
        return;
    }
    if (curved && caller_.isHooked(DdiFunction::StrokePath)) {
        trace_("ladder: flattening the curves, to offer lines");
        const bool solid = (stroke.attrs.fl & (LA_STYLED | LA_ALTERNATE)) == 0;
        rules_->flatten(stroke.path,
                        CurveView::ofCosmetic(surface_, solid,
                                              (stroke.attrs.fl & LA_ALTERNATE) != 0
                                                  ? StyleSteps{}
                                                  : display_.engine().steps),
                        flat_);
        if (attempt(DdiCaller::ByDriver, flat_, stroke)) {
            return;
        }
    }
    if (!caller_.isHooked(DdiFunction::StrokePath) && !display_.surface().hasBits()) {
        trace_("ladder: turning each segment's pixels into a clip region, to offer it to DrvPaint");
        if (!offers(DdiFunction::Paint) ||
            !paintLines(display_, caller_, stroke.path, stroke.attrs, stroke.arguments)) {
            requireBits("it must take a cosmetic line in DrvStrokePath or DrvPaint");
        }
        return;
    }
    requireBits("its DrvStrokePath must draw every solid and styled cosmetic line");
    attempt(DdiCaller::ByGdi, stroke.path, stroke);
}

void Ladder::strokeWide(const Stroke& stroke) {
    if (offers(DdiFunction::StrokePath, GCAPS_GEOMETRICWIDE)) {
        const bool curved = stroke.path.hasCurves();
        if (offers(DdiFunction::StrokePath, curved ? GCAPS_BEZIERS : 0) &&
            attempt(DdiCaller::ByDriver, stroke.path, stroke)) {
            return;
        }
        if (curved && rules_->strokesFlattened(pen_)) {
            trace_("ladder: flattening the curves, to offer lines");
            rules_->flatten(stroke.path, withinReachOf(Box::of(surface_), pen_), flat_);
            if (attempt(DdiCaller::ByDriver, flat_, stroke)) {
                return;
            }
        } else if (curved) {
            trace_("ladder: not offering lines, since this pen needs the curves' true tangents");
        }
    }
    if (caller_.isHooked(DdiFunction::FillPath) || caller_.isHooked(DdiFunction::Paint)) {
        trace_("ladder: widening the path, to offer its outline");
        const Path outline = rules_->outline(stroke.path, pen_, surface_);
        if (outline.empty() || offerFill(outline, FillMode::Winding, stroke.arguments) ||
            offerPaint(outline, FillMode::Winding, stroke.arguments)) {
            return;
        }
    }
    requireBits("it must take a wide line in DrvStrokePath, DrvFillPath or DrvPaint");
    attempt(DdiCaller::ByGdi, stroke.path, stroke);
}

void Ladder::strokeAndFill(const Outline& outline, const Interior& interior) {
    const bool wide = (outline.attrs.fl & LA_GEOMETRIC) != 0;
    if (wide) { // If the pen is refused, no half of the shape is drawn.
        pen_.assign(outline.attrs, outline.transform.matrix, measureOf(&outline.transform));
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
    if (path.empty() || offerFill(path, mode, arguments) || offerPaint(path, mode, arguments)) {
        return;
    }
    requireBits("it must take a fill in DrvFillPath or DrvPaint");
    caller_.fillPath(DdiCaller::ByGdi, path, mode, arguments);
}

bool Ladder::offerFill(const Path& path, FillMode mode, const DrawArguments& arguments) {
    if (!offers(DdiFunction::FillPath,
                mode == FillMode::Winding ? GCAPS_WINDINGFILL : GCAPS_ALTERNATEFILL)) {
        return false;
    }
    if (offers(DdiFunction::FillPath, path.hasCurves() ? GCAPS_BEZIERS : 0) &&
        caller_.fillPath(DdiCaller::ByDriver, path, mode, arguments)) {
        return true;
    }
    if (!path.hasCurves()) {
        return false;
    }
    trace_("ladder: flattening the curves, to offer a polygon");
    rules_->flatten(path, CurveView::ofSolid(Box::of(surface_).inflated(1)), flat_);
    return caller_.fillPath(DdiCaller::ByDriver, flat_, mode, arguments);
}

bool Ladder::offerPaint(const Path& path, FillMode mode, const DrawArguments& arguments) {
    if (!offers(DdiFunction::Paint)) {
        return false;
    }
    trace_("ladder: turning the area into a clip region, to offer it to DrvPaint");
    const Region area = rules_->regionOf(path, mode, arguments.clip.bounds);
    const Region visible =
        area.combined(RegionOp::And, arguments.clip.region->intersected(area.bounds()));
    return caller_.paint(
        {arguments.brush, arguments.brushOrigin, arguments.mix, {&visible, visible.bounds(), 0}});
}

} // namespace ddisim
