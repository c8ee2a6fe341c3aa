// DeviceContext: map modes, transforms and the Page.
#include "context/context.hpp"

namespace ddisim {

const DeviceContext::Coordinates& DeviceContext::coordinates() const {
    return context_->state().mapping.coordinates();
}

Transform DeviceContext::worldToDevice() const {
    return context_->state().placement.transform();
}

void DeviceContext::setMapMode(MapMode mode) {
    context_->remap([&](Mapping& mapping) { mapping.setMode(mode); });
}

void DeviceContext::setWindowOrg(WorldPoint origin) {
    context_->remap([&](Mapping& mapping) { mapping.setOrigin(&Coordinates::windowOrg, origin); });
}

void DeviceContext::setWindowExt(WorldPoint extent) {
    context_->remap([&](Mapping& mapping) { mapping.setExtent(&Coordinates::windowExt, extent); });
}

void DeviceContext::scaleWindowExt(WorldPoint times, WorldPoint over) {
    context_->remap(
        [&](Mapping& mapping) { mapping.scaleExtent(&Coordinates::windowExt, times, over); });
}

void DeviceContext::setViewportOrg(WorldPoint origin) {
    context_->remap(
        [&](Mapping& mapping) { mapping.setOrigin(&Coordinates::viewportOrg, origin); });
}

void DeviceContext::setViewportExt(WorldPoint extent) {
    context_->remap(
        [&](Mapping& mapping) { mapping.setExtent(&Coordinates::viewportExt, extent); });
}

void DeviceContext::scaleViewportExt(WorldPoint times, WorldPoint over) {
    context_->remap(
        [&](Mapping& mapping) { mapping.scaleExtent(&Coordinates::viewportExt, times, over); });
}

void DeviceContext::setLayout(Layout layout) {
    context_->remap([&](Mapping& mapping) { mapping.setLayout(layout); });
}

void DeviceContext::setWorldTransform(const Transform& transform) {
    context_->remap([&](Mapping& mapping) { mapping.setOwnWorld(transform); });
}

void DeviceContext::page(double width, double height) {
    if (finiteValue(width, "the page's width") <= 0 ||
        finiteValue(height, "the page's height") <= 0) {
        throw CallError(
            fmt::format("a page must have a positive size, not {} by {}", width, height));
    }
    const auto [across, down] = size();
    const Size shape = pixelShape();
    const double scale = std::min(across * shape.width / width, down * shape.height / height);
    const double x = scale / shape.width;
    const double y = scale / shape.height;
    const Transform page{x, 0, 0, y, (across - width * x) / 2, (down - height * y) / 2};
    context_->remap([&](Mapping& mapping) { mapping.page = page; });
}

void DeviceContext::resetPage() {
    context_->remap([](Mapping& mapping) { mapping.page = {}; });
}

} // namespace ddisim
