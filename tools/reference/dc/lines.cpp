// Lines and cubics, and the current position.
#include "reference/dc/arcs.hpp"
#include "reference/dc/dc.hpp"

namespace reference::windows {
namespace {

std::vector<TypedPoint> allOfType(int type, std::span<const Point> points) {
    std::vector<TypedPoint> typed;
    for (const Point point : points) {
        typed.push_back({type, point});
    }
    return typed;
}

/// The figure that a line goes on with. After a closed one, a new one starts where that did.
Figure& openFigureOf(Path& path) {
    if (path.back().closed) {
        path.push_back({path.back().start, {}});
    }
    return path.back();
}

/// Adds the points, and stops with false at the first bad one.
bool extend(Path& path, std::span<const TypedPoint> points, const Mapping& mapping) {
    while (!points.empty()) {
        const auto type = [&](size_t i) { return i < points.size() ? points[i].type : 0; };
        const auto at = [&](size_t i) { return fixOf(mapping.devicePoint(points[i].at)); };
        size_t used = 1;
        if (type(0) == kMove) {
            path.push_back({at(0), {}});
        } else if ((type(0) & ~kCloses) == kLine) {
            openFigureOf(path).segments.push_back({at(0)});
        } else if (type(0) == kBezier && type(1) == kBezier && (type(2) & ~kCloses) == kBezier) {
            openFigureOf(path).segments.push_back({at(2), {{at(0), at(1)}}});
            used = 3;
        } else {
            return false;
        }
        path.back().closed = (type(used - 1) & kCloses) != 0;
        points = points.subspan(used);
    }
    return true;
}

Figure figureThrough(std::span<const Point> points, int type, const Mapping& mapping) {
    Path path{{fixOf(mapping.devicePoint(points.front())), {}}};
    extend(path, allOfType(type, points.subspan(1)), mapping);
    return path.front();
}

} // namespace

void Dc::selectPen(const Pen& pen) {
    pen_ = pen;
    styleState_ = 0;
}

void Dc::setMapping(const Mapping& mapping) {
    mapping_ = mapping;
    straightAfterArc_ = false;
}

void Dc::forgetDevicePoint() {
    devicePoint_.reset();
    straightAfterArc_ = false;
    goesOnFromPath_ = false;
    styleState_ = 0;
}

void Dc::moveTo(Point point) {
    position_ = point;
    forgetDevicePoint();
}

/// For every call that draws from the current position, except ArcTo.
Vector Dc::lineStart() const {
    if (!straightAfterArc_) {
        return mapping_.devicePoint(position_);
    }
    const bool exact = !mapping_.hasWholePixels() && mapping_.scalesOrTurns();
    return exact ? *devicePoint_ : wholePixelBelow(*devicePoint_);
}

/// What a call from the current position adds to: the path so far, or else a figure of its own.
Path Dc::startAt(Vector start) {
    Path path = bracket_ == Bracket::Open ? path_ : Path{};
    if (path.empty() || !goesOnFromPath_) {
        path.push_back({fixOf(start), {}});
    }
    return path;
}

void Dc::finishAt(Path path, Point position) {
    const Figure& last = path.back();
    position_ = position;
    devicePoint_ = vectorOf(last.segments.empty() ? last.start : last.segments.back().end);
    straightAfterArc_ = false;
    goesOnFromPath_ = !last.segments.empty();
    std::erase_if(path, [](const Figure& figure) { return figure.segments.empty(); });
    if (bracket_ == Bracket::Open) {
        path_ = path;
    } else {
        stroke(path);
    }
}

bool Dc::drawOn(std::span<const TypedPoint> points, bool carriesStyle) {
    Path path = startAt(lineStart());
    if (!extend(path, points, mapping_)) {
        if (bracket_ == Bracket::Open) {
            std::erase_if(path, [](const Figure& figure) { return figure.segments.empty(); });
            path_ = path;
            goesOnFromPath_ = false;
        }
        return false;
    }
    if (!points.empty()) {
        styleState_ = carriesStyle ? styleState_ : 0;
        finishAt(path, points.back().at);
        styleState_ = carriesStyle ? styleState_ : 0;
    }
    return true;
}

void Dc::polylineTo(std::span<const Point> points) {
    drawOn(allOfType(kLine, points), true);
}

bool Dc::polyBezierTo(std::span<const Point> points) {
    return points.size() % 3 == 0 && drawOn(allOfType(kBezier, points), true);
}

bool Dc::polyDraw(std::span<const TypedPoint> points) {
    return drawOn(points, false);
}

void Dc::drawOnToArc(Vector start, const Figure& arc) {
    Path path = startAt(start);
    std::vector<Segment>& segments = openFigureOf(path).segments;
    segments.push_back({arc.start});
    segments.insert(segments.end(), arc.segments.begin(), arc.segments.end());
    styleState_ = 0;
    finishAt(path, mapping_.logicalPoint(wholePixelBelow(vectorOf(arc.segments.back().end))));
    styleState_ = 0;
    straightAfterArc_ = true;
}

void Dc::arcTo(Rect box, Point from, Point to) {
    if (const std::optional<Frame> frame = frameOf(Shape::ArcTo, box)) {
        drawOnToArc(devicePoint_.value_or(lineStart()), arcIn(*frame, box, from, to));
    }
}

void Dc::angleArc(Point centre, int radius, float start, float sweep) {
    const Rect box{centre.x - radius, centre.y - radius, centre.x + radius, centre.y + radius};
    const Frame frame = Frame::of(box, mapping_, sweep < 0);
    drawOnToArc(lineStart(), arcSweeping(frame, sweep < 0 ? -start : start, std::abs(sweep)));
}

/// A figure that has nothing to do with the current position. A closed one is filled.
void Dc::drawAlone(const Figure& figure, Shape shape) {
    forgetDevicePoint();
    if (bracket_ == Bracket::Open) {
        path_.push_back(figure);
    } else if (figure.closed) {
        fillAndStroke({figure}, shape);
    } else {
        stroke({figure});
    }
    styleState_ = 0;
}

void Dc::polyline(std::span<const Point> points) {
    if (points.size() >= 2) {
        drawAlone(figureThrough(points, kLine, mapping_), Shape::Other);
    }
}

bool Dc::polyBezier(std::span<const Point> points) {
    if (points.size() < 4 || points.size() % 3 != 1) {
        return false;
    }
    drawAlone(figureThrough(points, kBezier, mapping_), Shape::Other);
    return true;
}

void Dc::polygon(std::span<const Point> points) {
    if (points.size() >= 2) {
        Figure figure = figureThrough(points, kLine, mapping_);
        figure.closed = true;
        drawAlone(figure, Shape::Other);
    }
}

} // namespace reference::windows
