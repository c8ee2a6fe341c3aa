#include "context/context.hpp"

#include "raster/fill.hpp"

namespace ddisim {

Context::Context(const DisplayOptions& options)
    : display(options), ladder(display, options.route), state_(surface()) {}

int Context::save() {
    if (saved_.size() == limits::kSaveDepth) {
        throw Error("SaveDC would pass the limit of 10,000 saved states");
    }
    saved_.emplace_back(state_, progress);
    return static_cast<int>(saved_.size());
}

void Context::restore(int level) {
    const std::int64_t index = level < 0 ? std::ssize(saved_) + level : level - 1;
    if (index < 0 || index >= std::ssize(saved_)) {
        throw Error(fmt::format("there is no saved state {} to restore; SaveDC has saved {}", level,
                                saved_.size()));
    }
    const auto chosen = saved_.begin() + index;
    change() = std::move(chosen->first);
    progress = std::move(chosen->second);
    saved_.erase(chosen, saved_.end());
}

Bracket& Context::editBracket() {
    if (progress.bracket.use_count() > 1) {
        progress.bracket = std::make_shared<Bracket>(*progress.bracket);
    }
    return *progress.bracket;
}

Job Context::jobFor(RealizedBrush& realized, const Brush& brush, bool mayDither) {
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
    penJob_ = jobFor(penBrush_, state_.pen.brush(), false);
    untransformed_ = state_.worldToDevice == Transform{};
    linesArePlain_ = attrs_.fl == 0 && !state_.pen.isNull() && ladder.gate().isHooked(Call::LineTo);
    ladder.gate().prepareLines(penJob_);
    prepared_ = true;
}

const WidePen* Context::widePen() {
    if (penIsWide()) {
        widePen_.assign(attrs_, transform_);
        return &widePen_;
    }
    // One that is thin only on so coarse a device as this: the same scene must work on them all.
    Pen::Style style{};
    const LINEATTRS inWorld = state_.pen.attrsFor({}, state_.miterLimit, style);
    if (state_.pen.isNull() || (inWorld.fl & LA_GEOMETRIC) == 0) {
        return nullptr;
    }
    widePen_.assign(inWorld, transform_);
    return &widePen_;
}

void Context::checkPen() {
    if (penIsWide()) {
        widePen_.assign(attrs_, transform_);
    }
}

void Context::draw(Figure figure, const Path& path) {
    if (figure == Figure::Filled) {
        checkPen();
        fill(path, state_.fillMode);
    }
    const bool carries = figure == Figure::StyleOnward;
    const LONG after = stroke(path, carries ? progress.styleState : 0);
    progress.styleState = carries ? after : 0;
}

bool Context::drawTransformedLine(const WorldPoint& from, const WorldPoint& to) {
    const FixPoint a = toDevice(state_.worldToDevice, from);
    const FixPoint b = toDevice(state_.worldToDevice, to);
    return isPixelCentre(a) && isPixelCentre(b) &&
           ladder.gate().lineTo(roundToPixel(a), roundToPixel(b));
}

LONG Context::stroke(const Path& path, LONG styleState) {
    if (state_.pen.isNull()) {
        return 0;
    }
    LINEATTRS attrs = penAttrs();
    const bool cosmetic = (attrs.fl & LA_GEOMETRIC) == 0;
    attrs.elStyleState.l = cosmetic ? styleState : 0;
    if (state_.pen.isFromCreatePen() && attrs.pstyle != nullptr &&
        state_.backgroundMode == BackgroundMode::Opaque) {
        LINEATTRS gaps = attrs;
        gaps.fl |= LA_STARTGAP;
        ladder.stroke(path, gaps, transform_, jobFor(otherBrush_, state_.backgroundColor, false));
    }
    ladder.stroke(path, attrs, transform_, penJob_);
    return attrs.elStyleState.l;
}

void Context::stroke(const Path& path, LINEATTRS& attrs) {
    prepare();
    LINEATTRS checked = checkedAttrs(attrs);
    if ((checked.fl & LA_GEOMETRIC) == 0 && isPattern(penJob_.brush)) {
        throw Error("a cosmetic line needs a solid brush, but the pen's is a pattern");
    }
    if (state_.pen.brush().kind() != Brush::Kind::Null) {
        ladder.stroke(path, checked, transform_, penJob_);
        attrs.elStyleState = checked.elStyleState;
    }
}

void Context::fill(const Path& path, FillMode mode) {
    if (state_.brush.kind() != Brush::Kind::Null) {
        ladder.fill(path, mode, jobFor(fillBrush_, state_.brush, true));
    }
}

void Context::fillAround(const Path& path, FillMode mode, const Path& stroked) {
    checkPen();
    const bool penHidesFill =
        state_.rop == Rop2::CopyPen && state_.pen.brush().kind() != Brush::Kind::Hatched;
    if (!penIsWide() || penHidesFill || state_.brush.kind() == Brush::Kind::Null) {
        fill(path, mode);
        return;
    }
    Job job = jobFor(fillBrush_, state_.brush, true);
    const Region rest = job.clip.region->combined(
        RegionOp::Diff,
        regionOf(Widener().outline(stroked, widePen_, surface()), FillMode::Winding, surface()));
    job.clip = {&rest, rest.bounds(), 0};
    ladder.fill(path, mode, job);
}

void Context::fillWithPen(const Path& path, const Brush& brush) {
    ladder.fill(path, FillMode::Winding, jobFor(otherBrush_, brush, false));
}

} // namespace ddisim
