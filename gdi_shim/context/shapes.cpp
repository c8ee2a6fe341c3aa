// DeviceContext: rectangles, ellipses and arcs.

#include "context/context.hpp"
#include "support/checks.hpp"

namespace ddisim {
namespace {

/// One axis of a shape's box.
struct Extent {
    double low;
    double high;

    /// Ends that would cross stop where they meet.
    [[nodiscard]] Extent inset(double atLow, double atHigh) const {
        const double share = std::min((high - low) / (atLow + atHigh), 1.0);
        return atLow + atHigh > 0 ? Extent{low + atLow * share, high - atHigh * share} : *this;
    }
};

/// Where the path of a shape runs, given the box of its Win32 call.
struct ShapeFrame {
    ShapeBox box;
    bool empty = false;
    bool penCoversIt = false; ///< An inside-frame pen too wide to fit, which fills `box` instead.
};

ShapeFrame frameOf(Context& context, const WorldRect& given, bool filled) {
    const DrawingState& state = context.state();
    toDevice(state.worldToDevice, {given.left, given.top});
    toDevice(state.worldToDevice, {given.right, given.bottom});
    const Matrix matrix = Matrix::of(state.worldToDevice);
    const double penWidth =
        state.pen.isInsideFrame() && context.penIsWide() ? context.penAttrs().elWidth.e : 0;
    std::array<Extent, 2> extents{
        Extent{std::min(given.left, given.right), std::max(given.left, given.right)},
        Extent{std::min(given.top, given.bottom), std::max(given.top, given.bottom)}};
    ShapeFrame frame;
    frame.box.given = {extents[0].low, extents[1].low, extents[0].high, extents[1].high};
    frame.box.clockwise = state.arcDirection == ArcDirection::Clockwise;
    frame.empty = state.graphicsMode == GraphicsMode::Compatible &&
                  (given.left == given.right || given.top == given.bottom);
    frame.penCoversIt =
        filled && !context.inBracket() &&
        penWidth > std::min(extents[0].high - extents[0].low, extents[1].high - extents[1].low);
    for (std::size_t i = 0; i < extents.size(); ++i) {
        const Vector axis = matrix(i == 0 ? Vector{1, 0} : Vector{0, 1});
        const double pixel = 1 / length(axis);
        // The edge that is left out is the one to the right or below on the device.
        const bool ascends = (std::abs(axis.x) > std::abs(axis.y) ? axis.x : axis.y) > 0;
        const double leftOut = state.graphicsMode == GraphicsMode::Compatible ? pixel : 0;
        const double inset = std::max(penWidth - pixel, 0.0) / 2;
        const Extent outer = extents.at(i).inset(ascends ? 0 : leftOut, ascends ? leftOut : 0);
        extents.at(i) = frame.penCoversIt ? Extent{outer.low - pixel / 2, outer.high + pixel / 2}
                                          : outer.inset(inset, inset);
    }
    frame.box.frame = {extents[0].low, extents[1].low, extents[0].high, extents[1].high};
    return frame;
}

/// Has build(builder, box) make the shape.
template <class Build>
void addShape(Context& context, FigureKind figure, const WorldRect& given, Build&& build) {
    const ShapeFrame frame = frameOf(context, given, isFilled(figure));
    if (frame.empty) {
        return;
    }
    if (!frame.penCoversIt) {
        context.addFigure(figure, [&](FigureBuilder& builder) {
            builder.noteNumbers({given.left, given.top});
            builder.noteNumbers({given.right, given.bottom});
            build(builder, frame.box);
        });
        return;
    }
    Path& path = context.blankPath();
    FigureBuilder builder = context.builderOn(path);
    build(builder, frame.box);
    context.fillWithPen(path, context.state().pen.brush());
}

/// Has finish(builder, box) close the arc, if it is part of a shape. Returns where the arc ends.
template <class Finish>
WorldPoint addArcShape(Context& context, FigureKind kind, const WorldRect& given, WorldPoint from,
                       WorldPoint to, Finish&& finish) {
    WorldPoint end = context.pathState.position;
    addShape(context, kind, given, [&](FigureBuilder& builder, const ShapeBox& box) {
        toDevice(builder.transform(), from);
        toDevice(builder.transform(), to);
        end = context.shapes.arc(builder, box, from, to,
                                 kind == FigureKind::Onward ? ArcStart::LineFromLast
                                                            : ArcStart::NewFigure);
        finish(builder, box);
    });
    return end;
}

void leaveOpen(FigureBuilder& /*builder*/, const ShapeBox& /*box*/) {}

} // namespace

void DeviceContext::rectangle(const WorldRect& box) {
    addShape(*context_, FigureKind::Rectangle, box,
             [&](FigureBuilder& builder, const ShapeBox& shape) {
                 context_->shapes.rectangle(builder, shape);
             });
}

void DeviceContext::roundRect(const WorldRect& box, double cornerWidth, double cornerHeight) {
    if (finiteValue(cornerWidth, "the corner's width") *
            finiteValue(cornerHeight, "the corner's height") ==
        0) {
        rectangle(box);
        return;
    }
    addShape(*context_, FigureKind::Rounded, box,
             [&](FigureBuilder& builder, const ShapeBox& shape) {
                 builder.noteNumbers({cornerWidth, cornerHeight});
                 context_->shapes.roundRect(builder, shape, {cornerWidth, cornerHeight});
             });
}

void DeviceContext::ellipse(const WorldRect& box) {
    addShape(*context_, FigureKind::Rounded, box,
             [&](FigureBuilder& builder, const ShapeBox& shape) {
                 context_->shapes.ellipse(builder, shape);
             });
}

void DeviceContext::arc(const WorldRect& box, WorldPoint start, WorldPoint end) {
    addArcShape(*context_, FigureKind::Apart, box, start, end, leaveOpen);
}

void DeviceContext::arcTo(const WorldRect& box, WorldPoint start, WorldPoint end) {
    context_->pathState.position =
        addArcShape(*context_, FigureKind::Onward, box, start, end, leaveOpen);
}

void DeviceContext::chord(const WorldRect& box, WorldPoint start, WorldPoint end) {
    addArcShape(*context_, FigureKind::Filled, box, start, end,
                [](FigureBuilder& builder, const ShapeBox& /*box*/) { builder.close(); });
}

void DeviceContext::pie(const WorldRect& box, WorldPoint start, WorldPoint end) {
    addArcShape(*context_, FigureKind::Filled, box, start, end,
                [&](FigureBuilder& builder, const ShapeBox& shape) {
                    context_->shapes.lineToCentre(builder, shape);
                    builder.close();
                });
}

void DeviceContext::angleArc(WorldPoint centre, double radius, double start, double sweep) {
    notNegative(radius, "the radius");
    start = std::fmod(finiteValue(start, "the start angle"), 360);
    // Laps beyond the first few are dropped in pairs, which leaves XOR and fills as they would be.
    constexpr double kTwoLaps = 720;
    if (std::abs(finiteValue(sweep, "the sweep")) > 2 * kTwoLaps) {
        sweep = std::fmod(sweep, kTwoLaps) + std::copysign(kTwoLaps, sweep);
    }
    const WorldRect box{centre.x - radius, centre.y - radius, centre.x + radius, centre.y + radius};
    WorldPoint position;
    context_->addFigure(FigureKind::Onward, [&](FigureBuilder& builder) {
        builder.noteNumbers(centre);
        builder.noteNumbers({radius, radius});
        position = context_->shapes.angleArc(builder, box, start, sweep);
    });
    context_->pathState.position = position;
}

} // namespace ddisim
