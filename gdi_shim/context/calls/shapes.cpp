// DeviceContext: rectangles, ellipses and arcs.
#include "context/context.hpp"

namespace ddisim {
namespace {

ShapeCall callOf(Context& context, FigureKind kind, const WorldRect& box) {
    return {kind,
            box,
            context.state().modes.arcDirection == ArcDirection::Clockwise,
            isWhole(box),
            context.painter.penIsWide(),
            context.inBracket()};
}

/// Has build(builder, box) make the shape.
template <class Build>
void addShape(Context& context, const ShapeCall& call, Build&& build) {
    const ShapeBox box = ShapeBox::of(call, context.state());
    if (box.fit == ShapeBox::Fit::Fits) {
        context.addFigure(call.kind, [&](FigureBuilder& builder) {
            builder.noteWhole(call.whole);
            build(builder, box);
        });
    } else if (box.fit == ShapeBox::Fit::TooNarrow) {
        FigureBuilder builder = context.builderOn(context.blankPath());
        build(builder, box);
        context.painter.paint({builder.path(), call.whole}, context.state().pen.brush(),
                              context.painter.penUse(), context.state().modes.rop);
        context.breakOff();
    }
}

enum class ArcFinish { Open, Chord, Pie };

void addArcShape(Context& context, FigureKind kind, const WorldRect& given, WorldPoint from,
                 WorldPoint to, ArcFinish finish) {
    std::optional<Position> end;
    const auto build = [&](FigureBuilder& builder, const ShapeBox& box) {
        context.state().placement(from);
        context.state().placement(to);
        end = context.shapes().arc(builder, box, from, to,
                                   isOnward(kind) ? ArcStart::LineFromLast : ArcStart::NewFigure);
        if (finish == ArcFinish::Pie) {
            context.shapes().lineToCentre(builder, box);
        }
        if (finish != ArcFinish::Open) {
            builder.close();
        }
    };
    ShapeCall call = callOf(context, kind, given);
    call.radialsAreWhole = isWhole(from) && isWhole(to);
    context.quietly([&] { addShape(context, call, build); });
    if (end && isOnward(kind)) {
        context.pathState().position = *end;
    }
}

} // namespace

void DeviceContext::rectangle(const WorldRect& box) {
    addShape(*context_, callOf(*context_, FigureKind::Rectangle, box),
             [&](FigureBuilder& builder, const ShapeBox& shape) {
                 context_->shapes().rectangle(builder, shape);
             });
}

void DeviceContext::roundRect(const WorldRect& box, double cornerWidth, double cornerHeight) {
    const WorldPoint corner{finiteValue(cornerWidth, "the corner's width"),
                            finiteValue(cornerHeight, "the corner's height")};
    if (corner.x * corner.y == 0) {
        rectangle(box);
        return;
    }
    ShapeCall call = callOf(*context_, FigureKind::RoundRect, box);
    call.whole = call.whole && isWhole(corner);
    addShape(*context_, call, [&](FigureBuilder& builder, const ShapeBox& shape) {
        context_->shapes().roundRect(builder, shape, corner);
    });
}

void DeviceContext::ellipse(const WorldRect& box) {
    addShape(*context_, callOf(*context_, FigureKind::Ellipse, box),
             [&](FigureBuilder& builder, const ShapeBox& shape) {
                 context_->shapes().ellipse(builder, shape);
             });
}

void DeviceContext::arc(const WorldRect& box, WorldPoint start, WorldPoint end) {
    addArcShape(*context_, FigureKind::Apart, box, start, end, ArcFinish::Open);
}

void DeviceContext::arcTo(const WorldRect& box, WorldPoint start, WorldPoint end) {
    addArcShape(*context_, FigureKind::ArcTo, box, start, end, ArcFinish::Open);
}

void DeviceContext::chord(const WorldRect& box, WorldPoint start, WorldPoint end) {
    addArcShape(*context_, FigureKind::Filled, box, start, end, ArcFinish::Chord);
}

void DeviceContext::pie(const WorldRect& box, WorldPoint start, WorldPoint end) {
    addArcShape(*context_, FigureKind::Filled, box, start, end, ArcFinish::Pie);
}

void DeviceContext::angleArc(WorldPoint centre, double radius, double start, double sweep) {
    notNegative(radius, "the radius");
    finiteValue(start, "the start angle");
    ShapeCall call =
        callOf(*context_, FigureKind::AngleArc,
               {centre.x - radius, centre.y - radius, centre.x + radius, centre.y + radius});
    call.clockwise = finiteValue(sweep, "the sweep") < 0;
    call.whole = isWhole(centre) && isWholeNumber(radius);
    Position end;
    addShape(*context_, call, [&](FigureBuilder& builder, const ShapeBox& box) {
        end = context_->shapes().angleArc(builder, box, start, sweep);
    });
    context_->pathState().position = end;
}

} // namespace ddisim
