// DeviceContext: lines, curves and polygons from points.

#include "context/context.hpp"

namespace ddisim {
namespace {

[[noreturn, gnu::noinline]] void refusePoints(std::size_t count, std::string_view rule) {
    throw CallError(fmt::format("{}, but was given {}", rule, count));
}

void needPoints(bool enough, DeviceContext::Points points, std::string_view rule) {
    if (!enough) {
        refusePoints(points.size(), rule);
    }
}

[[gnu::always_inline]] inline void addPolyline(FigureBuilder& builder,
                                               DeviceContext::Points points) {
    needPoints(points.size() >= 2, points, "a polyline needs at least 2 points");
    builder.moveTo(points.front());
    if (points.size() == 2) {
        builder.lineTo(points.back());
    } else {
        builder.linesTo(points.subspan(1));
    }
}

/// Out of line, so that the short way does not pay for this one's registers.
[[gnu::noinline]] void drawPolyline(Context& context, DeviceContext::Points points) {
    context.addFigure(FigureKind::Apart,
                      [&](FigureBuilder& builder) { addPolyline(builder, points); });
}

void addPolygon(FigureBuilder& builder, DeviceContext::Points points) {
    needPoints(points.size() >= 2, points, "a polygon needs at least 2 points");
    builder.polygon(points);
}

/// Refuses a polyDraw() before any of it is done.
void checkPolyDraw(const Context& context, DeviceContext::Points points,
                   std::span<const std::uint8_t> types) {
    if (types.size() != points.size()) {
        throw CallError(
            fmt::format("PolyDraw has {} points, but {} types", points.size(), types.size()));
    }
    for (std::size_t i = 0; i < types.size(); ++i) {
        const int type = types[i] & ~kCloseFigure;
        if (types[i] == kBezierTo && i + 2 < types.size() && types[i + 1] == kBezierTo &&
            (types[i + 2] & ~kCloseFigure) == kBezierTo) {
            i += 2;
        } else if (type != kMoveTo && type != kLineTo) {
            throw CallError(fmt::format(
                "PolyDraw's point {} is not a move, a line or the start of a whole curve", i));
        }
    }
    for (const WorldPoint point : points) {
        toDevice(context.state().worldToDevice, point);
    }
}

} // namespace

void DeviceContext::moveTo(WorldPoint point) {
    toDevice(context_->state().worldToDevice, point);
    if (context_->inBracket()) {
        PathBracket& bracket = context_->editBracket();
        bracket.figureStart.reset();
        bracket.path.endFigure();
    }
    context_->pathState.position = point;
    context_->pathState.styleState = 0;
}

WorldPoint DeviceContext::currentPosition() const {
    return context_->pathState.position;
}

void DeviceContext::lineTo(WorldPoint point) {
    if (!context_->drawPlainLine(context_->pathState.position, point)) {
        context_->addFigure(FigureKind::StyleOnward,
                            [&](FigureBuilder& builder) { builder.lineTo(point); });
    }
    context_->pathState.position = point;
}

void DeviceContext::polyline(Points points) {
    if (points.size() != 2 || !context_->drawPlainLine(points[0], points[1])) {
        drawPolyline(*context_, points);
    }
}

[[gnu::flatten]] void
DeviceContext::polyPolyline(std::span<const std::vector<WorldPoint>> polylines) {
    context_->addFigure(FigureKind::Apart, [&](FigureBuilder& builder) {
        for (const std::vector<WorldPoint>& points : polylines) {
            addPolyline(builder, points);
        }
    });
}

void DeviceContext::polylineTo(Points points) {
    needPoints(!points.empty(), points, "PolylineTo needs at least 1 point");
    context_->addFigure(FigureKind::StyleOnward,
                        [&](FigureBuilder& builder) { builder.linesTo(points); });
    context_->pathState.position = points.back();
}

void DeviceContext::polyBezier(Points points) {
    needPoints(points.size() > 1 && points.size() % 3 == 1, points,
               "PolyBezier needs 4, 7, 10... points: a start and 3 for each curve");
    context_->addFigure(FigureKind::Apart, [&](FigureBuilder& builder) {
        builder.moveTo(points.front());
        builder.curvesTo(points.subspan(1));
    });
}

void DeviceContext::polyBezierTo(Points points) {
    needPoints(!points.empty() && points.size() % 3 == 0, points,
               "PolyBezierTo needs 3 points for each curve");
    context_->addFigure(FigureKind::StyleOnward,
                        [&](FigureBuilder& builder) { builder.curvesTo(points); });
    context_->pathState.position = points.back();
}

void DeviceContext::polyDraw(Points points, std::span<const std::uint8_t> types) {
    checkPolyDraw(*context_, points, types);
    const auto addToPath = [&] {
        for (std::size_t i = 0; i < points.size(); ++i) {
            if (types[i] == kBezierTo) {
                polyBezierTo(points.subspan(i, 3));
                i += 2;
            } else if ((types[i] & ~kCloseFigure) == kLineTo) {
                lineTo(points[i]);
            } else {
                moveTo(points[i]);
            }
            if ((types[i] & kCloseFigure) != 0) {
                closeFigure();
            }
        }
    };

    if (inPath()) {
        addToPath();
        return;
    }

    // Outside a path it is drawn as one, without disturbing a finished path that is waiting.
    const PathState before = context_->pathState;
    try {
        beginPath();
        addToPath();
        endPath();
        strokePath();
    } catch (const std::exception&) {
        context_->pathState = before;
        throw;
    }
    context_->pathState.bracket = before.bracket;
}

void DeviceContext::polygon(Points points) {
    context_->addFigure(FigureKind::Filled,
                        [&](FigureBuilder& builder) { addPolygon(builder, points); });
}

void DeviceContext::polyPolygon(std::span<const std::vector<WorldPoint>> polygons) {
    context_->addFigure(FigureKind::Filled, [&](FigureBuilder& builder) {
        for (const std::vector<WorldPoint>& points : polygons) {
            addPolygon(builder, points);
        }
    });
}

} // namespace ddisim
