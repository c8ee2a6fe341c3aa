// DeviceContext: clipping and painting with rectangles.

#include "context/context.hpp"
#include "support/checks.hpp"

namespace ddisim {
namespace {

/// They all wind the same way, so a winding fill is their union.
const Path& pathOf(Context& context, std::span<const WorldRect> rects) {
    Path& path = context.blankPath();
    FigureBuilder builder = context.builderOn(path);
    for (const WorldRect& rect : rects) {
        builder.rectangle(rect, (rect.left < rect.right) != (rect.top < rect.bottom));
    }
    return path;
}

} // namespace

void DeviceContext::clipRect(RegionOp op, const WorldRect& rect) {
    const Transform& t = context_->state().worldToDevice;
    if (t.m12 != 0 || t.m21 != 0) {
        clipRects(op, {&rect, 1});
        return;
    }
    const FixPoint a = toDevice(t, {rect.left, rect.top});
    const FixPoint b = toDevice(t, {rect.right, rect.bottom});
    context_->change().clip.combine(
        checkedOp(op), Rect{ceilToPixel(std::min(a.x, b.x)), ceilToPixel(std::min(a.y, b.y)),
                            ceilToPixel(std::max(a.x, b.x)), ceilToPixel(std::max(a.y, b.y))});
}

void DeviceContext::clipRects(RegionOp op, std::span<const WorldRect> rects) {
    context_->change().clip.combine(
        checkedOp(op), context_->ladder.rules().regionOf(pathOf(*context_, rects),
                                                         FillMode::Winding, context_->surface()));
}

void DeviceContext::offsetClip(WorldPoint by) {
    Transform linear = context_->state().worldToDevice;
    linear.dx = linear.dy = 0;
    context_->change().clip.offset(roundToPixel(toDevice(linear, by)));
}

void DeviceContext::resetClip() {
    context_->change().clip.reset();
}

void DeviceContext::setMetaRgn() {
    context_->change().clip.makeMeta();
}

void DeviceContext::paintRects(std::span<const WorldRect> rects) {
    context_->fill(pathOf(*context_, rects), FillMode::Winding);
    context_->pathState.styleState = 0;
}

void DeviceContext::setPixel(WorldPoint point, Color color) {
    const auto [x, y] = roundToPixel(toDevice(context_->state().worldToDevice, point));
    if (context_->surface().holds({x, y})) {
        Path& square = context_->blankPath();
        square.addPolygon(
            std::array{toFix({x, y}), toFix({x + 1, y}), toFix({x + 1, y + 1}), toFix({x, y + 1})});
        context_->fillWithPen(square, color);
    }
    context_->pathState.styleState = 0;
}

} // namespace ddisim
