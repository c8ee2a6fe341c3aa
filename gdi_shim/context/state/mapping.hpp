#pragma once

#include <ddisim/device_context.hpp>

namespace ddisim {

/// Win32's MWT_* constants, and the one that metafiles add.
enum class WorldChange { Identity = 1, LeftMultiply, RightMultiply, Set };

/// The device that a drawing takes itself to be on. For a metafile it is the one that recorded it.
struct ReferenceDevice {
    WorldPoint pixels;
    WorldPoint millimetres;
    double mirror = 0;  ///< The right-to-left layout takes x to this less x.
    Transform fit = {}; ///< From its pixels to the surface's.
};

/// The way from world units to the surface: the world transform; the map mode, which lays a
/// rectangle called the window onto one called the viewport; the layout; and a fit or a Page.
///
/// A call that Win32 would fail throws CallError.
class Mapping {
public:
    using MapMode = DeviceContext::MapMode;
    using Coordinates = DeviceContext::Coordinates;
    /// The window's or the viewport's.
    using Part = WorldPoint Coordinates::*;

    void setMode(MapMode mode);
    void setOrigin(Part origin, WorldPoint value);
    /// These two do nothing in a mode of fixed units.
    void setExtent(Part extent, WorldPoint value);
    void scaleExtent(Part extent, WorldPoint times, WorldPoint over);
    void setLayout(DeviceContext::Layout layout);
    void changeWorld(const Transform& transform, WorldChange how);
    /// As a scene sets it, with no need of GM_ADVANCED.
    void setOwnWorld(const Transform& transform);

    [[nodiscard]] const Coordinates& coordinates() const { return coordinates_; }
    [[nodiscard]] bool isRightToLeft() const {
        return (static_cast<unsigned>(coordinates_.layout) & 1) != 0;
    }
    /// From the reference device's pixels, in which a program's clip regions are.
    [[nodiscard]] Transform pixelsToDevice() const;
    [[nodiscard]] Transform worldToDevice() const { return toDeviceIn<double>(); }
    /// The same, with the map mode worked out in single precision.
    [[nodiscard]] Transform inSinglePrecision() const { return toDeviceIn<float>(); }
    /// Whether Win32 could be in this state.
    [[nodiscard]] bool isWin32s(GraphicsMode mode) const;

    ReferenceDevice device;
    Transform page;

private:
    template <class Real>
    [[nodiscard]] Transform toDeviceIn() const {
        const auto real = [](double value) { return static_cast<Real>(value); };
        const Coordinates& c = coordinates_;
        const Real x = real(c.viewportExt.x) / real(c.windowExt.x);
        const Real y = real(c.viewportExt.y) / real(c.windowExt.y);
        return c.world
            .then({x, 0, 0, y, real(c.viewportOrg.x) - real(c.windowOrg.x) * x,
                   real(c.viewportOrg.y) - real(c.windowOrg.y) * y})
            .then(pixelsToDevice())
            .then(page);
    }
    void makeUnitsSquare();

    Coordinates coordinates_;
    bool worldIsOwn_ = false;
};

} // namespace ddisim
