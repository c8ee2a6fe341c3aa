// The shapes that are given by a box.
#include "reference/dc/arcs.hpp"
#include "reference/dc/dc.hpp"

namespace reference::windows {

bool Dc::hasInsideFrame() const {
    return pen_.style == Pen::Style::InsideFrame && pen_.isWide(mapping_);
}

bool Dc::isTooWide(Rect box) const {
    return hasInsideFrame() && pen_.width > std::min(box.width(), box.height());
}

Frame Dc::frameForNullPen(const Frame& frame) const {
    if (mapping_.hasWholePixels()) {
        return frame.moved({-4, -4}, {-12, -12});
    }
    const bool onPixels =
        frame.c0 == wholePixelBelow(frame.c0) && frame.c2 == wholePixelBelow(frame.c2);
    if (!mapping_.isUpright() || !onPixels) {
        return frame;
    }
    // Under a mirror, the frame's left or top is on the other side.
    const Vector outward{mapping_.matrix().m11 < 0 ? -4 : 4, mapping_.matrix().m22 < 0 ? -4 : 4};
    return frame.moved(-outward, outward);
}

/// Empty if there is nothing to draw.
std::optional<Frame> Dc::frameOf(Shape shape, Rect box) const {
    const bool wholePixels = mapping_.hasWholePixels();
    Frame frame = Frame::of(box, mapping_, clockwise);
    if (wholePixels && (frame.c0 == frame.c1 || frame.c1 == frame.c2)) {
        return std::nullopt;
    }
    // What the pen does to the box of ArcTo has not been measured, so it does nothing.
    const bool isInside = hasInsideFrame() && shape != Shape::ArcTo;
    if (wholePixels && !isInside) {
        frame = frame.moved({0, 0}, {-kFixPerPixel, -kFixPerPixel});
    }
    if (pen_.isNull() && shape != Shape::Rectangle && shape != Shape::ArcTo) {
        frame = frameForNullPen(frame);
    }
    if (shape == Shape::Rectangle && mapping_.isUpright() && bracket_ != Bracket::Open &&
        pen_.isThin(mapping_) && pen_.style != Pen::Style::InsideFrame) {
        frame = {wholePixelAbove(frame.c0), wholePixelAbove(frame.c1), wholePixelAbove(frame.c2),
                 clockwise};
    }
    if (isInside && !isTooWide(box)) {
        Vector across = mapping_.deviceVector({pen_.width, 0});
        Vector down = mapping_.deviceVector({0, pen_.width});
        if (wholePixels) {
            across.x = std::abs(across.x);
            down.y = std::abs(down.y);
        }
        frame = frame.inset(across, down);
    }
    return frame;
}

void Dc::drawBoxed(const Figure& figure, Shape shape, Rect box) {
    if (isTooWide(box) && bracket_ != Bracket::Open) {
        forgetDevicePoint();
        paintWithPen(areaOf({figure}, fillMode));
    } else {
        drawAlone(figure, shape);
    }
}

void Dc::rectangle(Rect box) {
    if (const std::optional<Frame> frame = frameOf(Shape::Rectangle, box)) {
        drawBoxed(rectangleIn(*frame), Shape::Rectangle, box);
    }
}

void Dc::roundRect(Rect box, Point cornerSize) {
    if (cornerSize.x == 0 || cornerSize.y == 0) {
        rectangle(box);
    } else if (const std::optional<Frame> frame = frameOf(Shape::Rounded, box)) {
        drawBoxed(roundRectIn(*frame, box, cornerSize), Shape::Rounded, box);
    }
}

void Dc::ellipse(Rect box) {
    if (const std::optional<Frame> frame = frameOf(Shape::Rounded, box)) {
        drawBoxed(ellipseIn(*frame), Shape::Rounded, box);
    }
}

Figure Dc::arcIn(const Frame& frame, Rect box, Point from, Point to) const {
    if (box.width() == 0 || box.height() == 0) {
        return arcBetween(frame, {1, 0}, {1, 0});
    }
    // A frame that was ordered on the device has lost its mirrors, so the radials take them.
    const bool mirrorsX = mapping_.hasWholePixels() && mapping_.matrix().m11 < 0;
    const bool mirrorsY = mapping_.hasWholePixels() && mapping_.matrix().m22 < 0;
    const auto directionOf = [&](Point radial) {
        // Times the box's area, so that equal directions have exactly equal ratios.
        const double u = (radial.x - (box.left + box.right) / 2.0) * box.height();
        const double v = ((box.top + box.bottom) / 2.0 - radial.y) * box.width();
        return Vec{mirrorsX ? -u : u, mirrorsY != clockwise ? -v : v};
    };
    return arcBetween(frame, directionOf(from), directionOf(to));
}

bool Dc::arcShape(Shape shape, Rect box, Point from, Point to) {
    const std::optional<Frame> frame = frameOf(shape, box);
    if (!frame) {
        return true;
    }
    if (isTooWide(box)) {
        return false;
    }
    Figure figure = arcIn(*frame, box, from, to);
    figure.closed = shape != Shape::Arc;
    if (shape == Shape::Pie) {
        figure.segments.push_back({fixOf(frame->centre())});
    }
    drawAlone(figure, shape);
    return true;
}

} // namespace reference::windows
