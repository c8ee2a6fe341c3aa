#pragma once

#include <ddisim/types.hpp>

namespace ddisim {

inline WorldPoint forward(const Transform& t, WorldPoint p) {
    return {p.x * t.m11 + p.y * t.m21 + t.dx, p.x * t.m12 + p.y * t.m22 + t.dy};
}

inline double determinantOf(const Transform& t) {
    return t.m11 * t.m22 - t.m12 * t.m21;
}

inline WorldPoint backward(const Transform& t, WorldPoint p) {
    const double x = p.x - t.dx;
    const double y = p.y - t.dy;
    return {(x * t.m22 - y * t.m21) / determinantOf(t), (y * t.m11 - x * t.m12) / determinantOf(t)};
}

/// Win32's MM_* constants.
enum class MapMode {
    Text = 1,
    LoMetric,
    HiMetric,
    LoEnglish,
    HiEnglish,
    Twips,
    Isotropic,
    Anisotropic
};

/// Win32's MWT_* constants, and the one that metafiles add.
enum class WorldChange { Identity = 1, LeftMultiply, RightMultiply, Set };

/// Win32's way from world units to a device's pixels: the world transform, then the map mode, which
/// lays a rectangle called the window onto one called the viewport. Extents are whole numbers.
///
/// A call that Win32 would fail throws CallError.
class Mapping {
public:
    /// The size of the device, both ways.
    Mapping(WorldPoint pixels, WorldPoint millimetres)
        : pixels_(pixels), millimetres_(millimetres) {}

    void setMode(MapMode mode);
    /// These two do nothing in a mode of fixed units.
    void setWindowExtent(WorldPoint extent) { setExtent(windowExtent_, extent); }
    void setViewportExtent(WorldPoint extent) { setExtent(viewportExtent_, extent); }
    void scaleWindowExtent(WorldPoint times, WorldPoint over) {
        scaleExtent(windowExtent_, times, over);
    }
    void scaleViewportExtent(WorldPoint times, WorldPoint over) {
        scaleExtent(viewportExtent_, times, over);
    }
    void changeWorld(const Transform& transform, WorldChange how);

    [[nodiscard]] MapMode mode() const { return mode_; }
    [[nodiscard]] WorldPoint windowExtent() const { return windowExtent_; }
    [[nodiscard]] WorldPoint viewportExtent() const { return viewportExtent_; }
    [[nodiscard]] const Transform& world() const { return world_; }
    [[nodiscard]] Transform worldToPixels() const;

    WorldPoint windowOrigin;
    WorldPoint viewportOrigin;

private:
    void setExtent(WorldPoint& extent, WorldPoint value);
    void scaleExtent(WorldPoint& extent, WorldPoint times, WorldPoint over);
    void makeUnitsSquare();

    WorldPoint pixels_;
    WorldPoint millimetres_;
    Transform world_;
    MapMode mode_ = MapMode::Text;
    WorldPoint windowExtent_{1, 1};
    WorldPoint viewportExtent_{1, 1};
};

} // namespace ddisim
