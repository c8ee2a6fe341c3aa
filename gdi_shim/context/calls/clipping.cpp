// DeviceContext: the clip and meta regions.
#include "context/context.hpp"
#include "context/figures/shape_regions.hpp"

namespace ddisim {

// With no clip region yet, IntersectClipRect keeps all of its rectangle, even off the surface.
void Context::clipRect(RegionOp op, const WorldRect& rect) {
    const bool intersects = checkedOp(op) == RegionOp::And;
    const PixelRegion region = regionOfRects(
        {&rect, 1}, state().placement, intersects ? TurnedCorners::OnPixels : TurnedCorners::Exact);
    changeClip().combine(intersects && !state().clip.region() ? RegionOp::Copy : op, region,
                         surface());
}

PixelRegion Context::laidOut(const PixelRegion& region) const {
    const Placement placement = Placement::ofPixels(state().mapping);
    return placement.isIdentity() ? region : regionOfRects(rectsOf(region), placement);
}

void DeviceContext::clipRect(RegionOp op, const WorldRect& rect) {
    context_->state().placement.checkRange({&rect, 1});
    context_->clipRect(op, rect);
}

void DeviceContext::clipRects(RegionOp op, std::span<const WorldRect> rects) {
    const Placement& placement = context_->state().placement;
    placement.checkRange(rects);
    context_->changeClip().combine(checkedOp(op), regionOfRects(rects, placement),
                                   context_->surface());
}

void DeviceContext::selectClipRgn(RegionOp op, const PixelRegion& region) {
    context_->changeClip().combine(checkedOp(op), context_->laidOut(region), context_->surface());
}

void DeviceContext::offsetClip(WorldPoint by) {
    Transform linear = worldToDevice();
    linear.dx = linear.dy = 0;
    context_->changeClip().offset(roundToPixel(toDevice(linear, by)));
}

void DeviceContext::resetClip() {
    context_->changeClip().reset();
}

void DeviceContext::setMetaRgn() {
    context_->changeClip().makeMeta();
}

std::optional<PixelRegion> DeviceContext::clipRgn() const {
    const std::optional<PixelRegion>& region = context_->state().clip.region();
    return region ? std::optional(context_->laidOut(*region)) : std::nullopt;
}

std::optional<PixelRegion> DeviceContext::metaRgn() const {
    const std::optional<PixelRegion>& region = context_->state().clip.meta();
    return region ? std::optional(context_->laidOut(*region)) : std::nullopt;
}

} // namespace ddisim
