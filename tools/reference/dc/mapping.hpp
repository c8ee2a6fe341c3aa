// From logical units to the device.
#pragma once

#include "reference/windows_vector.hpp"

namespace reference::windows {

/// In logical units.
struct Point {
    int x, y;
    bool operator==(const Point&) const = default;
};

/// In logical units, and in any order.
struct Rect {
    int left, top, right, bottom;

    int width() const { return std::abs(right - left); }
    int height() const { return std::abs(bottom - top); }
};

/// Win32's XFORM.
struct Transform {
    float m11 = 1, m12 = 0, m21 = 0, m22 = 1, dx = 0, dy = 0;
    bool operator==(const Transform&) const = default;
};

/// Halves go up.
inline Vector nearestWholePixel(Vector v) {
    return kFixPerPixel * ((v + Vector{8, 8}) >> 4);
}
inline Vector wholePixelBelow(Vector v) {
    return kFixPerPixel * (v >> 4);
}
inline Vector wholePixelAbove(Vector v) {
    return -wholePixelBelow(-v);
}

/// The world transform, and then the window onto the viewport. Every map mode comes down to a pair
/// of extents, and MM_TEXT's are these.
struct Mapping {
    bool advanced = false; ///< GM_ADVANCED
    Transform world = {};
    Point windowOrigin = {0, 0};
    Point windowExtent = {1, 1};
    Point viewportOrigin = {0, 0};
    Point viewportExtent = {1, 1};

    bool operator==(const Mapping&) const = default;

    /// GM_COMPATIBLE. Windows takes a world transform only in GM_ADVANCED, so one implies that.
    bool hasWholePixels() const { return !advanced && world == Transform{}; }
    /// In pixels, without the offset.
    Matrix matrix() const;
    bool isUpright() const { return world.m12 == 0 && world.m21 == 0; }
    bool scalesOrTurns() const;

    Vector deviceVector(Point vector) const;
    Vector devicePoint(Point point) const;
    Point logicalPoint(Vector point) const;

private:
    double kept(double value) const;
    Vec scale() const;
    Vec offset() const;
};

} // namespace reference::windows
