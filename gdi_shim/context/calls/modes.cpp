// DeviceContext: pens, brushes, colours and modes.
#include "context/context.hpp"

namespace ddisim {

void DeviceContext::createPen(PenStyle style, double width, Color color) {
    context_->select(Pen(style, width, color));
}

void DeviceContext::extCreatePen(const ExtPen& pen) {
    context_->quietly([&] { context_->select(Pen(pen)); });
}

const ExtPen& DeviceContext::pen() const {
    return context_->state().pen.fields();
}

bool DeviceContext::penLosesStyle() const {
    const Pen& pen = context_->state().pen;
    return pen.isFromCreatePen() && pen.hasStockDashes() && context_->painter.penIsWide();
}

void DeviceContext::selectBrush(const Brush& brush) {
    context_->select(brush);
}

const Brush& DeviceContext::brush() const {
    return context_->state().brush;
}

const DeviceContext::Modes& DeviceContext::modes() const {
    return context_->state().modes;
}

void DeviceContext::setRop2(Rop2 rop) {
    context_->change().modes.rop = inRange(rop, Rop2::Black, Rop2::White, "ROP2");
}

void DeviceContext::setBkMode(BackgroundMode mode) {
    context_->change().modes.backgroundMode =
        inRange(mode, BackgroundMode::Transparent, BackgroundMode::Opaque, "background mode");
}

void DeviceContext::setBkColor(Color color) {
    context_->change().backgroundColor = color;
}

Color DeviceContext::bkColor() const {
    return context_->state().shadeOf(context_->state().backgroundColor).color;
}

void DeviceContext::setTextColor(Color color) {
    context_->change().textColor = color;
}

Color DeviceContext::textColor() const {
    return context_->state().shadeOf(context_->state().textColor).color;
}

void DeviceContext::setPolyFillMode(FillMode mode) {
    context_->change().modes.fillMode =
        inRange(mode, FillMode::Alternate, FillMode::Winding, "fill mode");
}

void DeviceContext::setMiterLimit(double limit) {
    if (finiteValue(limit, "the mitre limit") < 1) {
        throw CallError(fmt::format("the mitre limit is {}, but must be at least 1", limit));
    }
    context_->change().modes.miterLimit = limit;
}

void DeviceContext::setBrushOrg(Pixel origin) {
    toDevice({}, {static_cast<double>(origin.x), static_cast<double>(origin.y)});
    context_->change().modes.brushOrigin = origin;
}

void DeviceContext::setArcDirection(ArcDirection direction) {
    context_->change().modes.arcDirection = inRange(direction, ArcDirection::Counterclockwise,
                                                    ArcDirection::Clockwise, "arc direction");
}

void DeviceContext::setGraphicsMode(GraphicsMode mode) {
    context_->setMapping(
        context_->state().mapping,
        inRange(mode, GraphicsMode::Compatible, GraphicsMode::Advanced, "graphics mode"));
}

} // namespace ddisim
