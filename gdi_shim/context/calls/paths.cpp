// DeviceContext: path brackets.
#include "context/context.hpp"
#include "context/figures/shape_regions.hpp"

#include <algorithm>
#include <utility>

namespace ddisim {
namespace {

PathBracket& openBracket(Context& context, std::string_view call) {
    if (!context.inBracket()) {
        throw Named<OrderError>(fmt::format("{} needs an open path; call BeginPath first", call));
    }
    return *context.pathState().bracket;
}

PathBracket& finishedBracket(Context& context, std::string_view call) {
    if (!context.pathState().bracket) {
        throw Named<OrderError>(
            fmt::format("{} needs a path; make one between BeginPath and EndPath", call));
    }
    if (context.inBracket()) {
        throw Named<OrderError>(fmt::format("{} needs a finished path; call EndPath first", call));
    }
    return *context.pathState().bracket;
}

/// A path is used up by drawing it.
void finishDrawing(Context& context) {
    context.pathState().bracket.reset();
    context.breakOff();
}

/// A path with no points makes no region, and that fails the call.
std::optional<PixelRegion> regionOfPath(Context& context, std::string_view call) {
    const PathBracket& bracket = finishedBracket(context, call);
    std::optional<PixelRegion> region;
    if (bracket.hasPoints) {
        region = PixelRegion::Inside::holding(context.painter.regionOf(
            {*bracket.path, bracket.whole}, bracket.fillMode(context.state().modes.fillMode),
            reachOfShapes()));
    } else {
        context.quietFailure = "the path has no points, so it makes no region";
    }
    return region;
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
    context_->pathState().bracket.emplace();
}

void DeviceContext::endPath() {
    openBracket(*context_, "EndPath").open = false;
}

void DeviceContext::abortPath() {
    context_->pathState().bracket.reset();
}

bool DeviceContext::inPath() const {
    return context_->inBracket();
}

bool DeviceContext::hasPath() const {
    return context_->pathState().bracket && !inPath();
}

// Windows leaves the current position alone. Our own rule takes it to the figure's start.
void DeviceContext::closeFigure() {
    PathBracket& bracket = openBracket(*context_, "CloseFigure");
    bracket.path->closeFigure();
    if (!bracket.figureStart) {
        return;
    }
    if (bracket.whole && context_->state().placement.isWin32s()) {
        bracket.nextStart = bracket.path->current();
    } else {
        context_->pathState().position = {*bracket.figureStart, {}, Position::OnDevice::Unknown};
    }
    bracket.figureStart.reset();
}

std::vector<PathPoint> DeviceContext::getPath() const {
    const Path& path = finishedBracket(*context_, "GetPath").strokedPath();
    const Transform t = worldToDevice();
    std::vector<PathPoint> points;
    for (const Path::Record& record : path.records()) {
        const std::size_t first = points.size();
        for (const FixPoint point : path.pointsOf(record)) {
            points.push_back({backward(t, Vector::of(point)),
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
    PathBracket& bracket = finishedBracket(*context_, "FlattenPath");
    bracket.path =
        std::make_shared<Path>(context_->painter.flattened({*bracket.path, bracket.whole}));
}

void DeviceContext::widenPath() {
    widenPathWithin(0);
}

void DeviceContext::widenPathWithin(int margin) {
    const Rect kept = context_->surface().inflated(std::clamp(margin, 0, limits::kSurfaceSide));
    PathBracket& bracket = finishedBracket(*context_, "WidenPath");
    const Path& path = bracket.strokedPath();
    const WidePen* pen = context_->painter.widePen(bracket.whole);
    if (pen == nullptr) {
        throw Named<OrderError>("WidenPath needs a geometric pen, or one from CreatePen");
    }
    // Each widening multiplies the points, so this is well on its way to the limit on a path.
    if (bracket.edge && path.points().size() > limits::kRewidenedPoints) {
        throw Named<Error>("WidenPath would widen an outline that is past the limit of 250,000 "
                           "points; a few more times would pass that of 16 million");
    }
    GeometryRules& rules = context_->ladder.rules();
    auto outline = std::make_shared<Path>(rules.outline(path, *pen, kept));
    bracket.edge = std::make_shared<Path>(rules.edge(path, *pen, kept));
    bracket.path = std::move(outline);
}

void DeviceContext::strokePath() {
    const PathBracket& bracket = finishedBracket(*context_, "StrokePath");
    context_->painter.stroke({bracket.strokedPath(), bracket.whole});
    finishDrawing(*context_);
}

void DeviceContext::strokePath(LINEATTRS& attrs) {
    const PathBracket& bracket = finishedBracket(*context_, "StrokePath");
    context_->painter.stroke({bracket.strokedPath(), bracket.whole}, attrs);
    finishDrawing(*context_);
}

void DeviceContext::fillPath() {
    const PathBracket& bracket = finishedBracket(*context_, "FillPath");
    context_->painter.fill({*bracket.path, bracket.whole}, bracket.fillMode(modes().fillMode));
    finishDrawing(*context_);
}

void DeviceContext::strokeAndFillPath() {
    const PathBracket& bracket = finishedBracket(*context_, "StrokeAndFillPath");
    const Path closed = withFiguresClosed(bracket.strokedPath());
    context_->painter.strokeAndFill({closed, bracket.whole, FigureKind::Filled},
                                    bracket.edge ? *bracket.path : closed,
                                    bracket.fillMode(modes().fillMode));
    finishDrawing(*context_);
}

void DeviceContext::selectClipPath(RegionOp op) {
    checkedOp(op);
    if (const std::optional<PixelRegion> region = regionOfPath(*context_, "SelectClipPath")) {
        context_->changeClip().combine(op, *region, context_->surface());
    }
    abortPath();
}

PixelRegion DeviceContext::pathToRegion() {
    PixelRegion region = regionOfPath(*context_, "PathToRegion").value_or(PixelRegion());
    abortPath();
    return region;
}

} // namespace ddisim
