#include "context/state/mapping.hpp"

#include "support/checks.hpp"

#include <array>

namespace ddisim {

void Mapping::setMode(MapMode mode) {
    // Isotropic starts out as LoMetric, and Anisotropic as whatever came before.
    constexpr std::array kUnitsPerMillimetre{10.0,        100.0,       100 / 25.4,
                                             1000 / 25.4, 1440 / 25.4, 10.0};
    inRange(mode, MapMode::Text, MapMode::Anisotropic, "map mode");
    Coordinates& c = coordinates_;
    if (isRightToLeft()) { // A mirrored DC stays anisotropic.
        return;
    }
    if (mode == MapMode::Text) {
        c.windowExt = c.viewportExt = {1, 1};
    } else if (mode != MapMode::Anisotropic && mode != c.mapMode) {
        const double units = kUnitsPerMillimetre.at(static_cast<std::size_t>(mode) - 2);
        c.windowExt = {std::max(std::round(device.millimetres.x * units), 1.0),
                       std::max(std::round(device.millimetres.y * units), 1.0)};
        c.viewportExt = {device.pixels.x, -device.pixels.y};
    }
    c.mapMode = mode;
}

void Mapping::setOrigin(Part origin, WorldPoint value) {
    coordinates_.*origin = {finiteValue(value.x, "an origin"), finiteValue(value.y, "an origin")};
}

void Mapping::setExtent(Part extent, WorldPoint value) {
    if (coordinates_.mapMode < MapMode::Isotropic) {
        return;
    }
    if (value.x == 0 || value.y == 0 || !(std::abs(value.x) <= 0x1p31) ||
        !(std::abs(value.y) <= 0x1p31)) {
        throw CallError(
            fmt::format("an extent of {} by {} is empty or too large", value.x, value.y));
    }
    coordinates_.*extent = value;
    if (coordinates_.mapMode == MapMode::Isotropic) {
        makeUnitsSquare();
    }
}

void Mapping::scaleExtent(Part extent, WorldPoint times, WorldPoint over) {
    const auto scaled = [](double side, double numerator, double denominator) {
        return denominator == 0 ? 0 : std::trunc(side * numerator / denominator);
    };
    const WorldPoint old = coordinates_.*extent;
    setExtent(extent, {scaled(old.x, times.x, over.x), scaled(old.y, times.y, over.y)});
}

/// Shrinks the viewport, for good, along the axis whose unit is the longer.
void Mapping::makeUnitsSquare() {
    WorldPoint& viewport = coordinates_.viewportExt;
    const WorldPoint window = coordinates_.windowExt;
    const double across = std::abs(viewport.x / window.x) * device.millimetres.x / device.pixels.x;
    const double down = std::abs(viewport.y / window.y) * device.millimetres.y / device.pixels.y;
    double& side = across > down ? viewport.x : viewport.y;
    const double shrunk = std::abs(side) * std::min(across, down) / std::max(across, down);
    side = std::copysign(std::max(std::round(shrunk), 1.0), side);
}

void Mapping::setLayout(DeviceContext::Layout layout) {
    coordinates_.layout = layout;
    coordinates_.mapMode = isRightToLeft() ? MapMode::Anisotropic : coordinates_.mapMode;
}

void Mapping::changeWorld(const Transform& transform, WorldChange how) {
    inRange(how, WorldChange::Identity, WorldChange::Set, "way to modify a transform");
    Transform& world = coordinates_.world;
    world = std::array{Transform{}, transform.then(world), world.then(transform), transform}.at(
        static_cast<std::size_t>(how) - 1);
    for (const double entry : {world.m11, world.m12, world.m21, world.m22, world.dx, world.dy}) {
        finiteValue(entry, "an entry of the transform");
    }
    worldIsOwn_ = false;
}

void Mapping::setOwnWorld(const Transform& transform) {
    changeWorld(transform, WorldChange::Set);
    worldIsOwn_ = transform != Transform{};
}

Transform Mapping::pixelsToDevice() const {
    return isRightToLeft() ? Transform{-1, 0, 0, 1, device.mirror, 0}.then(device.fit) : device.fit;
}

bool Mapping::isWin32s(GraphicsMode mode) const {
    return page == Transform{} && (!worldIsOwn_ || mode == GraphicsMode::Advanced);
}

} // namespace ddisim
