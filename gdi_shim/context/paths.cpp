// DeviceContext: path brackets.

#include "context/context.hpp"
#include "support/checks.hpp"

namespace ddisim {
namespace {

PathBracket& openBracket(Context& context, std::string_view call) {
    if (!context.inBracket()) {
        throw CallError(fmt::format("{} needs an open path; call BeginPath first", call));
    }
    return context.editBracket();
}

const PathBracket& finishedBracket(const Context& context, std::string_view call) {
    if (!context.pathState.bracket) {
        throw CallError(
            fmt::format("{} needs a path; make one between BeginPath and EndPath", call));
    }
    if (context.inBracket()) {
        throw CallError(fmt::format("{} needs a finished path; call EndPath first", call));
    }
    return *context.pathState.bracket;
}

/// A path is used up by drawing it.
void finishDrawing(Context& context) {
    context.pathState.bracket.reset();
    context.pathState.styleState = 0;
}

Path withFiguresClosed(const Path& path) {
    Path closed;
    for (const Path::Record& record : path.records()) {
        closed.addRecord(record.flags | (record.has(PD_ENDSUBPATH) ? FLONG{PD_CLOSEFIGURE} : 0),
                         path.pointsOf(record));
    }
    return closed;
}

} // namespace

void DeviceContext::beginPath() {
    context_->pathState.bracket = std::make_shared<PathBracket>();
}

void DeviceContext::endPath() {
    openBracket(*context_, "EndPath").open = false;
}

void DeviceContext::abortPath() {
    context_->pathState.bracket.reset();
}

bool DeviceContext::inPath() const {
    return context_->inBracket();
}

bool DeviceContext::hasPath() const {
    return context_->pathState.bracket && !inPath();
}

void DeviceContext::closeFigure() {
    PathBracket& bracket = openBracket(*context_, "CloseFigure");
    bracket.path.closeFigure();
    context_->pathState.position = bracket.figureStart.value_or(context_->pathState.position);
    bracket.figureStart.reset();
}

std::vector<PathPoint> DeviceContext::getPath() const {
    const Path& path = finishedBracket(*context_, "GetPath").strokedPath();
    const Transform& t = context_->state().worldToDevice;
    const Matrix toWorld = Matrix::of(t).inverse();
    std::vector<PathPoint> points;
    for (const Path::Record& record : path.records()) {
        const std::size_t first = points.size();
        for (const FixPoint point : path.pointsOf(record)) {
            const Vector world = toWorld(Vector::of(point) - Vector{t.dx, t.dy});
            points.push_back({{world.x, world.y},
                              {point.x, point.y},
                              record.has(PD_BEZIERS) ? kBezierTo : kLineTo});
        }
        if (record.has(PD_BEGINSUBPATH)) {
            points[first].type = kMoveTo;
        }
        if (record.has(PD_CLOSEFIGURE)) {
            points.back().type |= kCloseFigure;
        }
    }
    return points;
}

void DeviceContext::flattenPath() {
    Path flat;
    context_->ladder.rules().flatten(finishedBracket(*context_, "FlattenPath").path, {}, flat);
    context_->editBracket().path = std::move(flat);
}

void DeviceContext::widenPath() {
    widenPathWithin(0);
}

void DeviceContext::widenPathWithin(int margin) {
    const Rect kept = context_->surface().inflated(std::clamp(margin, 0, limits::kSurfaceSide));
    const PathBracket& bracket = finishedBracket(*context_, "WidenPath");
    const Path& path = bracket.strokedPath();
    const WidePen* pen = context_->widePen(bracket.whole);
    if (pen == nullptr) {
        throw CallError(
            "WidenPath needs a geometric pen, or one from CreatePen that is wider than a pixel");
    }
    // Each widening multiplies the points, so this is well on its way to the limit on a path.
    if (bracket.edge && path.points().size() > limits::kRewidenedPoints) {
        throw Error("WidenPath would widen an outline that is past the limit of 250,000 points; a "
                    "few more times would pass that of 16 million");
    }
    GeometryRules& rules = context_->ladder.rules();

    context_->pathState.bracket = std::make_shared<PathBracket>(
        PathBracket{rules.outline(path, *pen, kept), false, std::nullopt,
                    rules.edge(path, *pen, kept), bracket.whole});
}

void DeviceContext::strokePath() {
    const PathBracket& bracket = finishedBracket(*context_, "StrokePath");
    context_->choosePen(FigureKind::Apart, bracket.whole);
    context_->stroke(bracket.strokedPath());
    finishDrawing(*context_);
}

void DeviceContext::strokePath(LINEATTRS& attrs) {
    const PathBracket& bracket = finishedBracket(*context_, "StrokePath");
    context_->stroke(bracket.strokedPath(), attrs, bracket.whole);
    finishDrawing(*context_);
}

void DeviceContext::fillPath() {
    const PathBracket& bracket = finishedBracket(*context_, "FillPath");
    context_->fill(bracket.path, bracket.fillMode(context_->state().fillMode));
    finishDrawing(*context_);
}

void DeviceContext::strokeAndFillPath() {
    const PathBracket& bracket = finishedBracket(*context_, "StrokeAndFillPath");
    const Path closed = withFiguresClosed(bracket.strokedPath());
    context_->choosePen(FigureKind::Filled, bracket.whole);
    context_->fillAround(bracket.path, bracket.fillMode(context_->state().fillMode), closed);
    context_->stroke(closed);
    finishDrawing(*context_);
}

void DeviceContext::selectClipPath(RegionOp op) {
    const PathBracket& bracket = finishedBracket(*context_, "SelectClipPath");
    context_->change().clip.combine(
        checkedOp(op),
        context_->ladder.rules().regionOf(
            bracket.path, bracket.fillMode(context_->state().fillMode), context_->surface()));
    context_->pathState.bracket.reset();
}

} // namespace ddisim
