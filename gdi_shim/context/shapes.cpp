// DeviceContext: rectangles, ellipses and arcs.

#include "context/context.hpp"
#include "support/checks.hpp"

#include <numbers>

namespace ddisim {
namespace {

using FigureKind = Context::FigureKind;

constexpr double kTurn = 2 * std::numbers::pi;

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
    WorldRect box;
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
    frame.box = {extents[0].low, extents[1].low, extents[0].high, extents[1].high};
    return frame;
}

/// Has build(builder, box) make the shape.
template <class Build>
void addShape(Context& context, FigureKind figure, const WorldRect& given, Build&& build) {
    const ShapeFrame frame = frameOf(context, given, Context::isFilled(figure));
    if (frame.empty) {
        return;
    }
    if (!frame.penCoversIt) {
        context.addFigure(figure, [&](FigureBuilder& builder) { build(builder, frame.box); });
        return;
    }
    Path& path = context.blankPath();
    FigureBuilder builder = context.builderOn(path);
    build(builder, frame.box);
    context.fillWithPen(path, context.state().pen.brush());
}

bool isClockwise(const Context& context) {
    return context.state().arcDirection == ArcDirection::Clockwise;
}

struct Sweep {
    double start;
    double size;
};

/// Between the rays from the box's centre through two points. Equal rays give the whole ellipse.
Sweep sweepOf(const Context& context, const WorldRect& box, WorldPoint from, WorldPoint to) {
    const Oval oval = Oval::inside(box);
    const auto angleOf = [&](WorldPoint point) {
        toDevice(context.state().worldToDevice, point);
        return std::atan2((oval.centre.y - point.y) * std::abs(oval.xRadius),
                          (point.x - oval.centre.x) * std::abs(oval.yRadius));
    };
    const double start = angleOf(from);
    const double sense = isClockwise(context) ? -1 : 1;
    const double size = std::fmod((angleOf(to) - start) * sense + 2 * kTurn, kTurn);
    return {start, (size < 1e-12 ? kTurn : size) * sense};
}

void startArc(FigureBuilder& builder, const Oval& oval, Sweep sweep) {
    builder.moveTo(oval.at(sweep.start));
    builder.arc(oval, sweep.start, sweep.size);
}

/// Returns where it ends.
WorldPoint continueWithArc(FigureBuilder& builder, const Oval& oval, Sweep sweep) {
    builder.lineTo(oval.at(sweep.start));
    builder.arc(oval, sweep.start, sweep.size);
    return oval.at(sweep.start + sweep.size);
}

} // namespace

void DeviceContext::rectangle(const WorldRect& box) {
    addShape(*context_, FigureKind::Rectangle, box,
             [&](FigureBuilder& builder, const WorldRect& frame) {
                 builder.rectangle(frame, isClockwise(*context_));
             });
}

void DeviceContext::roundRect(const WorldRect& box, double cornerWidth, double cornerHeight) {
    if (finiteValue(cornerWidth, "the corner's width") *
            finiteValue(cornerHeight, "the corner's height") ==
        0) {
        rectangle(box);
        return;
    }
    addShape(*context_, FigureKind::Filled, box,
             [&](FigureBuilder& builder, const WorldRect& frame) {
                 const Oval whole = Oval::inside(frame);
                 const double xRadius = std::min(std::abs(cornerWidth) / 2, whole.xRadius);
                 const double yRadius = std::min(std::abs(cornerHeight) / 2, whole.yRadius);
                 const double quarter = isClockwise(*context_) ? -kTurn / 4 : kTurn / 4;
                 for (int corner = 0; corner < 4; ++corner) {
                     const bool right = corner == 0 || corner == 3;
                     const bool top = (corner < 2) == (quarter > 0);
                     const Oval oval{{right ? frame.right - xRadius : frame.left + xRadius,
                                      top ? frame.top + yRadius : frame.bottom - yRadius},
                                     xRadius,
                                     yRadius};
                     if (corner == 0) {
                         startArc(builder, oval, {0, quarter});
                     } else {
                         continueWithArc(builder, oval, {corner * quarter, quarter});
                     }
                 }
                 builder.close();
             });
}

void DeviceContext::ellipse(const WorldRect& box) {
    addShape(
        *context_, FigureKind::Filled, box, [&](FigureBuilder& builder, const WorldRect& frame) {
            startArc(builder, Oval::inside(frame), {0, isClockwise(*context_) ? -kTurn : kTurn});
            builder.close();
        });
}

void DeviceContext::arc(const WorldRect& box, WorldPoint start, WorldPoint end) {
    addShape(*context_, FigureKind::Apart, box,
             [&](FigureBuilder& builder, const WorldRect& frame) {
                 startArc(builder, Oval::inside(frame), sweepOf(*context_, box, start, end));
             });
}

void DeviceContext::arcTo(const WorldRect& box, WorldPoint start, WorldPoint end) {
    WorldPoint position = currentPosition();
    addShape(
        *context_, FigureKind::Onward, box, [&](FigureBuilder& builder, const WorldRect& frame) {
            position =
                continueWithArc(builder, Oval::inside(frame), sweepOf(*context_, box, start, end));
        });
    context_->pathState.position = position;
}

void DeviceContext::chord(const WorldRect& box, WorldPoint start, WorldPoint end) {
    addShape(*context_, FigureKind::Filled, box,
             [&](FigureBuilder& builder, const WorldRect& frame) {
                 startArc(builder, Oval::inside(frame), sweepOf(*context_, box, start, end));
                 builder.close();
             });
}

void DeviceContext::pie(const WorldRect& box, WorldPoint start, WorldPoint end) {
    addShape(*context_, FigureKind::Filled, box,
             [&](FigureBuilder& builder, const WorldRect& frame) {
                 startArc(builder, Oval::inside(frame), sweepOf(*context_, box, start, end));
                 builder.lineTo(Oval::inside(frame).centre);
                 builder.close();
             });
}

void DeviceContext::angleArc(WorldPoint centre, double radius, double start, double sweep) {
    const Oval circle{centre, notNegative(radius, "the radius"), radius};
    // Laps beyond the first few are dropped in pairs, which leaves XOR and fills as they would be.
    constexpr double kTwoLaps = 720;
    if (std::abs(finiteValue(sweep, "the sweep")) > 2 * kTwoLaps) {
        sweep = std::fmod(sweep, kTwoLaps) + std::copysign(kTwoLaps, sweep);
    }
    const Sweep radians{std::fmod(finiteValue(start, "the start angle"), 360) / 360 * kTurn,
                        sweep / 360 * kTurn};
    WorldPoint position;
    context_->addFigure(FigureKind::Onward, [&](FigureBuilder& builder) {
        position = continueWithArc(builder, circle, radians);
    });
    context_->pathState.position = position;
}

} // namespace ddisim
