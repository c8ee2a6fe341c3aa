#include "players/emf/mapping.hpp"

#include "support/checks.hpp"

#include <array>

namespace ddisim::emf {
namespace {

/// A zero in a ratio gives a zero extent, which is then ignored.
WorldPoint scaled(WorldPoint extent, RecordReader& record) {
    const auto ratio = [&] {
        const auto [numerator, denominator] = record.point();
        return denominator == 0 ? 0 : numerator / denominator;
    };
    return {extent.x * ratio(), extent.y * ratio()};
}

} // namespace

bool Mapping::play(RecordType type, RecordReader& record) {
    switch (type) {
    case RecordType::SetMapMode:
        setMode(
            inRange(static_cast<Mode>(record.i32()), Mode::Text, Mode::Anisotropic, "map mode"));
        break;
    case RecordType::SetWindowOrg:
        windowOrigin_ = record.point();
        break;
    case RecordType::SetViewportOrg:
        viewportOrigin_ = record.point();
        break;
    case RecordType::SetWindowExt:
        setExtent(windowExtent_, record.point());
        break;
    case RecordType::SetViewportExt:
        setExtent(viewportExtent_, record.point());
        break;
    case RecordType::ScaleWindowExt:
        setExtent(windowExtent_, scaled(windowExtent_, record));
        break;
    case RecordType::ScaleViewportExt:
        setExtent(viewportExtent_, scaled(viewportExtent_, record));
        break;
    case RecordType::SetWorldTransform:
        world_ = record.transform();
        break;
    case RecordType::ModifyWorldTransform:
        modifyWorld(record);
        break;
    default:
        return false;
    }
    return true;
}

void Mapping::setMode(Mode mode) {
    // Isotropic mode starts out as LoMetric.
    constexpr std::array kUnitsPerMillimetre{10.0,        100.0,       100 / 25.4,
                                             1000 / 25.4, 1440 / 25.4, 10.0};
    if (mode == Mode::Text) {
        windowExtent_ = viewportExtent_ = {1, 1};
    } else if (mode == Mode::Anisotropic) {
        viewportExtent_ = {scale().x * windowExtent_.x, scale().y * windowExtent_.y};
    } else if (mode != mode_) {
        const double units = kUnitsPerMillimetre.at(static_cast<std::size_t>(mode) - 2);
        windowExtent_ = {units, units};
        viewportExtent_ = {resolution_.x, -resolution_.y};
    }
    mode_ = mode;
}

/// As in Win32, a zero extent is ignored, and so is any extent in a mode of fixed units.
void Mapping::setExtent(WorldPoint& extent, WorldPoint value) {
    if (mode_ >= Mode::Isotropic && value.x != 0 && value.y != 0) {
        extent = value;
    }
}

void Mapping::modifyWorld(RecordReader& record) {
    enum class How { Identity = 1, LeftMultiply, RightMultiply, Set };
    const Transform given = record.transform();
    switch (inRange(static_cast<How>(record.i32()), How::Identity, How::Set,
                    "way to modify a transform")) {
    case How::Identity:
        world_ = {};
        break;
    case How::LeftMultiply:
        world_ = given.then(world_);
        break;
    case How::RightMultiply:
        world_ = world_.then(given);
        break;
    case How::Set:
        world_ = given;
        break;
    }
}

WorldPoint Mapping::scale() const {
    WorldPoint scale{viewportExtent_.x / windowExtent_.x, viewportExtent_.y / windowExtent_.y};
    if (mode_ == Mode::Isotropic) {
        const double millimetres =
            std::min(std::abs(scale.x) / resolution_.x, std::abs(scale.y) / resolution_.y);
        scale = {std::copysign(millimetres * resolution_.x, scale.x),
                 std::copysign(millimetres * resolution_.y, scale.y)};
    }
    return scale;
}

Transform Mapping::worldToPixels() const {
    const auto [x, y] = scale();
    return world_.then({x, 0, 0, y, viewportOrigin_.x - windowOrigin_.x * x,
                        viewportOrigin_.y - windowOrigin_.y * y});
}

} // namespace ddisim::emf
