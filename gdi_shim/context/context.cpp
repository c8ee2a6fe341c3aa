#include "context/context.hpp"

namespace ddisim {

namespace {

bool isUpright(const Path& rectangle) {
    const std::span<const FixPoint> corners = rectangle.points();
    return (corners[0].y == corners[1].y && corners[1].x == corners[2].x) ||
           (corners[0].x == corners[1].x && corners[1].y == corners[2].y);
}

/// The pixels strictly within those that a thin pen lights round an upright rectangle.
Path insideOfOutline(const Path& rectangle) {
    const auto lit = [](FIX side) {
        return ceilToPixel(std::int64_t{side} - kFixHalf);
    }; // Ties go up or left.
    const RECTFX bounds = rectangle.fixBounds();
    const Rect inside{lit(bounds.xLeft) + 1, lit(bounds.yTop) + 1,
                      std::min(lit(bounds.xRight - 1), limits::kCoordinate - 1),
                      std::min(lit(bounds.yBottom - 1), limits::kCoordinate - 1)};
    Path path;
    if (!inside.empty()) {
        path.addPolygon(
            std::array{toFix({inside.right, inside.top}), toFix({inside.left, inside.top}),
                       toFix({inside.left, inside.bottom}), toFix({inside.right, inside.bottom})});
    }
    return path;
}

} // namespace

Context::Context(const DisplayOptions& options)
    : display(options), ladder(display, options.route),
      shapes(options.geometry == Geometry::Ideal ? ShapeRules::ideal() : ShapeRules::windows()),
      state_(surface()) {}

int Context::save() {
    if (saved_.size() == limits::kSaveDepth) {
        throw Error("SaveDC would pass the limit of 10,000 saved states");
    }
    saved_.emplace_back(state_, pathState);
    return static_cast<int>(saved_.size());
}

void Context::restore(int level) {
    const std::int64_t index = level < 0 ? std::ssize(saved_) + level : level - 1;
    if (index < 0 || index >= std::ssize(saved_)) {
        throw CallError(fmt::format("there is no saved state {} to restore; SaveDC has saved {}",
                                    level, saved_.size()));
    }
    const auto chosen = saved_.begin() + index;
    change() = std::move(chosen->first);
    pathState = std::move(chosen->second);
    saved_.erase(chosen, saved_.end());
}

void Context::takeStateOf(Context& other) {
    const Clip unclipped(surface());
    change() = std::move(other.state_);
    pathState = std::move(other.pathState);
    saved_ = std::move(other.saved_);
    state_.clip = unclipped;
    for (auto& saved : saved_) {
        saved.first.clip = unclipped;
    }
}

PathBracket& Context::editBracket() {
    if (pathState.bracket.use_count() > 1) {
        pathState.bracket = std::make_shared<PathBracket>(*pathState.bracket);
    }
    return *pathState.bracket;
}

DrawArguments Context::argumentsFor(RealizedBrush& realized, const Brush& brush, bool mayDither) {
    BrushObject& object =
        realized.realize({brush, state_.textColor, state_.backgroundColor, mayDither}, display);
    const bool showsThrough =
        object.isHatch() && state_.backgroundMode == BackgroundMode::Transparent;
    return {&object,
            {state_.brushOrigin.x, state_.brushOrigin.y},
            makeMix(state_.rop, showsThrough ? Rop2::Nop : state_.rop),
            state_.clip.view()};
}

void Context::prepareAfresh() {
    const Transform& t = state_.worldToDevice;
    transform_ = {static_cast<FLOATL>(t.m11), static_cast<FLOATL>(t.m12),
                  static_cast<FLOATL>(t.m21), static_cast<FLOATL>(t.m22),
                  static_cast<FLOATL>(t.dx),  static_cast<FLOATL>(t.dy)};
    attrs_ = state_.pen.attrsFor(Matrix::of(t), state_.miterLimit, style_);
    penArguments_ = argumentsFor(penBrush_, state_.pen.brush(), false);
    untransformed_ = state_.worldToDevice == Transform{};
    linesArePlain_ =
        attrs_.fl == 0 && !state_.pen.isNull() && ladder.caller().isHooked(DdiFunction::LineTo);
    ladder.caller().prepareLines(penArguments_);
    prepared_ = true;
}

void Context::choosePen(const LINEATTRS& attrs, FigureKind figure, bool whole) {
    chosen_.attrs = attrs;
    chosen_.trueLengths = false;
    toDevice_ = {transform_, Measure::AsWindows};
    if ((attrs.fl & LA_GEOMETRIC) == 0) {
        return;
    }
    chosen_.style.assign(attrs.pstyle, attrs.pstyle + (attrs.pstyle != nullptr ? attrs.cstyle : 0));
    chosen_.attrs.pstyle = chosen_.style.empty() ? nullptr : chosen_.style.data();
    shapes.suitPen(chosen_, figure, whole, state_);
    toDevice_ = {transform_, chosen_.trueLengths ? Measure::TrueLengths : Measure::AsWindows};
}

const WidePen* Context::widePen(bool whole) {
    // It may be thin only on so coarse a device as this, and the same scene must work on them all.
    Pen::Style style{};
    choosePen(penIsWide() ? attrs_ : state_.pen.attrsFor({}, state_.miterLimit, style),
              FigureKind::Apart, whole);
    if (state_.pen.isNull() || (chosen_.attrs.fl & LA_GEOMETRIC) == 0) {
        return nullptr;
    }
    widePen_.assign(chosen_.attrs, transform_, measureOf(&toDevice_));
    return &widePen_;
}

void Context::draw(FigureKind figure, const Path& path, bool whole) {
    choosePen(figure, whole);
    if (figure == FigureKind::Rectangle && !state_.pen.isNull() && !penIsWide() &&
        isUpright(path)) {
        fill(insideOfOutline(path), state_.fillMode);
    } else if (isFilled(figure)) {
        fillAround(path, state_.fillMode, path);
    }
    const bool carries = figure == FigureKind::StyleOnward;
    const LONG after = stroke(path, carries ? pathState.styleState : 0);
    pathState.styleState = carries ? after : 0;
}

bool Context::drawTransformedLine(const WorldPoint& from, const WorldPoint& to) {
    const FixPoint a = toDevice(state_.worldToDevice, from);
    const FixPoint b = toDevice(state_.worldToDevice, to);
    return isPixelCentre(a) && isPixelCentre(b) &&
           ladder.caller().lineTo(roundToPixel(a), roundToPixel(b));
}

LONG Context::stroke(const Path& path, LONG styleState) {
    if (state_.pen.isNull()) {
        return 0;
    }
    LINEATTRS attrs = chosen_.attrs;
    const bool cosmetic = (attrs.fl & LA_GEOMETRIC) == 0;
    attrs.elStyleState.l = cosmetic ? styleState : 0;
    if (state_.pen.isFromCreatePen() && attrs.pstyle != nullptr &&
        state_.backgroundMode == BackgroundMode::Opaque) {
        LINEATTRS gaps = attrs;
        gaps.fl |= LA_STARTGAP;
        ladder.stroke(
            {path, gaps, toDevice_, argumentsFor(otherBrush_, state_.backgroundColor, false)});
    }
    ladder.stroke({path, attrs, toDevice_, penArguments_});
    return attrs.elStyleState.l;
}

void Context::stroke(const Path& path, LINEATTRS& attrs, bool whole) {
    prepare();
    choosePen(checkedAttrs(attrs), FigureKind::Apart, whole);
    LINEATTRS checked = chosen_.attrs;
    if ((checked.fl & LA_GEOMETRIC) == 0 && isPattern(penArguments_.brush)) {
        throw Error("a cosmetic line needs a solid brush, but the pen's is a pattern");
    }
    if (state_.pen.brush().kind() != Brush::Kind::Null) {
        ladder.stroke({path, checked, toDevice_, penArguments_});
        attrs.elStyleState =
            (checked.fl & LA_GEOMETRIC) == 0 ? checked.elStyleState : attrs.elStyleState;
    }
}

void Context::fill(const Path& path, FillMode mode) {
    if (state_.brush.kind() != Brush::Kind::Null) {
        ladder.fill({path, mode, argumentsFor(fillBrush_, state_.brush, true)});
    }
}

void Context::fillAround(const Path& path, FillMode mode, const Path& stroked) {
    if (penIsWide()) {
        widePen_.assign(chosen_.attrs, transform_,
                        measureOf(&toDevice_)); // If it is refused, no half of the shape is drawn.
    }
    const bool penHidesFill =
        state_.rop == Rop2::CopyPen && state_.pen.brush().kind() != Brush::Kind::Hatched;
    if (!penIsWide() || penHidesFill || state_.brush.kind() == Brush::Kind::Null) {
        fill(path, mode);
        return;
    }
    DrawArguments arguments = argumentsFor(fillBrush_, state_.brush, true);
    const Region rest = arguments.clip.region->combined(
        RegionOp::Diff,
        ladder.rules().regionOf(ladder.rules().outline(stroked, widePen_, surface()),
                                FillMode::Winding, surface()));
    arguments.clip = {&rest, rest.bounds(), 0};
    ladder.fill({path, mode, arguments});
}

void Context::fillWithPen(const Path& path, const Brush& brush) {
    ladder.fill({path, FillMode::Winding, argumentsFor(otherBrush_, brush, false)});
}

} // namespace ddisim
