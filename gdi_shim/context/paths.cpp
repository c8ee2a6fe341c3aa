// DeviceContext: path brackets.

#include "context/context.hpp"
#include "raster/fill.hpp"
#include "raster/flatten.hpp"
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

void DeviceContext::flattenPath() {
    Path flat;
    flatten(finishedBracket(*context_, "FlattenPath").path, std::nullopt, flat);
    context_->editBracket().path = std::move(flat);
}

void DeviceContext::widenPath() {
    const Path& path = finishedBracket(*context_, "WidenPath").strokedPath();
    const WidePen* pen = context_->widePen();
    if (pen == nullptr) {
        throw CallError(
            "WidenPath needs a geometric pen, or one from CreatePen that is wider than a pixel");
    }
    Widener widener;

    context_->pathState.bracket = std::make_shared<PathBracket>(
        PathBracket{widener.outline(path, *pen, context_->surface()), false, std::nullopt,
                    widener.edge(path, *pen, context_->surface())});
}

void DeviceContext::strokePath() {
    context_->stroke(finishedBracket(*context_, "StrokePath").strokedPath());
    finishDrawing(*context_);
}

void DeviceContext::strokePath(LINEATTRS& attrs) {
    context_->stroke(finishedBracket(*context_, "StrokePath").strokedPath(), attrs);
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
    context_->fillAround(bracket.path, bracket.fillMode(context_->state().fillMode), closed);
    context_->stroke(closed);
    finishDrawing(*context_);
}

void DeviceContext::selectClipPath(RegionOp op) {
    const PathBracket& bracket = finishedBracket(*context_, "SelectClipPath");
    context_->change().clip.combine(
        checkedOp(op),
        regionOf(bracket.path, bracket.fillMode(context_->state().fillMode), context_->surface()));
    context_->pathState.bracket.reset();
}

} // namespace ddisim
