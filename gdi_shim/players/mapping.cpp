#include "players/mapping.hpp"

#include "support/checks.hpp"

#include <algorithm>
#include <array>

namespace ddisim {

void Mapping::setMode(MapMode mode) {
    // Isotropic starts out as LoMetric, and Anisotropic as whatever came before.
    constexpr std::array kUnitsPerMillimetre{10.0,        100.0,       100 / 25.4,
                                             1000 / 25.4, 1440 / 25.4, 10.0};
    if (inRange(mode, MapMode::Text, MapMode::Anisotropic, "map mode") == MapMode::Text) {
        windowExtent_ = viewportExtent_ = {1, 1};
    } else if (mode != MapMode::Anisotropic && mode != mode_) {
        const double units = kUnitsPerMillimetre.at(static_cast<std::size_t>(mode) - 2);
        windowExtent_ = {std::max(std::round(millimetres_.x * units), 1.0),
                         std::max(std::round(millimetres_.y * units), 1.0)};
        viewportExtent_ = {pixels_.x, -pixels_.y};
    }
    mode_ = mode;
}

void Mapping::setExtent(WorldPoint& extent, WorldPoint value) {
    if (mode_ < MapMode::Isotropic) {
        return;
    }
    if (value.x == 0 || value.y == 0 || std::max(std::abs(value.x), std::abs(value.y)) > 0x1p31) {
        throw CallError(
            fmt::format("an extent of {} by {} is empty or too large", value.x, value.y));
    }
    extent = value;
    if (mode_ == MapMode::Isotropic) {
        makeUnitsSquare();
    }
}

void Mapping::scaleExtent(WorldPoint& extent, WorldPoint times, WorldPoint over) {
    const auto scaled = [](double side, double numerator, double denominator) {
        return denominator == 0 ? 0 : std::trunc(side * numerator / denominator);
    };
    setExtent(extent, {scaled(extent.x, times.x, over.x), scaled(extent.y, times.y, over.y)});
}

/// Shrinks the viewport, for good, along the axis whose unit is the longer.
void Mapping::makeUnitsSquare() {
    const double across =
        std::abs(viewportExtent_.x / windowExtent_.x) * millimetres_.x / pixels_.x;
    const double down = std::abs(viewportExtent_.y / windowExtent_.y) * millimetres_.y / pixels_.y;
    double& side = across > down ? viewportExtent_.x : viewportExtent_.y;
    const double shrunk = std::abs(side) * std::min(across, down) / std::max(across, down);
    side = std::copysign(std::max(std::round(shrunk), 1.0), side);
}

void Mapping::changeWorld(const Transform& transform, WorldChange how) {
    switch (inRange(how, WorldChange::Identity, WorldChange::Set, "way to modify a transform")) {
    case WorldChange::Identity:
        world_ = {};
        break;
    case WorldChange::LeftMultiply:
        world_ = transform.then(world_);
        break;
    case WorldChange::RightMultiply:
        world_ = world_.then(transform);
        break;
    case WorldChange::Set:
        world_ = transform;
        break;
    }
}

Transform Mapping::worldToPixels() const {
    const double x = viewportExtent_.x / windowExtent_.x;
    const double y = viewportExtent_.y / windowExtent_.y;
    return world_.then(
        {x, 0, 0, y, viewportOrigin.x - windowOrigin.x * x, viewportOrigin.y - windowOrigin.y * y});
}

} // namespace ddisim
