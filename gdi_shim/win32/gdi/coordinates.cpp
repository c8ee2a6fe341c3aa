// Map modes and transforms.
#include "win32/gdi/dc.hpp"

namespace ddisim::win32 {
namespace {

using Coordinates = DeviceContext::Coordinates;

XFORM xformOf(const Transform& t) {
    return {toFloat(t.m11), toFloat(t.m12), toFloat(t.m21),
            toFloat(t.m22), toFloat(t.dx),  toFloat(t.dy)};
}

/// Gives an origin as a POINT, or an extent as a SIZE.
template <class Pair>
Pair pairOf(const DeviceContext& gdi, Mapping::Part part) {
    const auto [x, y] = wholeOf(gdi.coordinates().*part);
    return {x, y};
}

template <class Pair>
BOOL getPart(HDC hdc, Mapping::Part part, Pair* value, const char* call = __builtin_FUNCTION()) {
    return withGdi(
        hdc, [&](DeviceContext& gdi) { at(value) = pairOf<Pair>(gdi, part); }, call);
}

/// Has edit(Mapping&, part) change it, and offers what it was.
template <class Pair, class Edit>
BOOL editPart(HDC hdc, Mapping::Part part, Pair* old, Edit&& edit,
              const char* call = __builtin_FUNCTION()) {
    const auto body = [&](DeviceContext& gdi) {
        offer(old, pairOf<Pair>(gdi, part));
        Context::of(gdi).remap([&](Mapping& mapping) { edit(mapping, part); });
    };
    return withGdi(hdc, body, call);
}

auto originAt(int x, int y) {
    return [=](Mapping& mapping, Mapping::Part part) { mapping.setOrigin(part, worldOf(x, y)); };
}

auto originMovedBy(int x, int y) {
    return [=](Mapping& mapping, Mapping::Part part) {
        const WorldPoint origin = mapping.coordinates().*part;
        mapping.setOrigin(part, {origin.x + x, origin.y + y});
    };
}

auto extentOf(int x, int y) {
    return [=](Mapping& mapping, Mapping::Part part) { mapping.setExtent(part, worldOf(x, y)); };
}

auto extentScaledBy(int xTimes, int xOver, int yTimes, int yOver) {
    return [=](Mapping& mapping, Mapping::Part part) {
        mapping.scaleExtent(part, worldOf(xTimes, yTimes), worldOf(xOver, yOver));
    };
}

} // namespace
} // namespace ddisim::win32

using namespace ddisim;
using namespace ddisim::win32;

int SetMapMode(HDC hdc, int mode) {
    return withDc(hdc, 0, [&](Dc& dc) {
        const DeviceContext::MapMode old = dc.gdi().coordinates().mapMode;
        dc.gdi().setMapMode(static_cast<DeviceContext::MapMode>(mode));
        return old;
    });
}
int GetMapMode(HDC hdc) {
    return withDc(hdc, 0, [](Dc& dc) { return dc.gdi().coordinates().mapMode; });
}

DWORD SetLayout(HDC hdc, DWORD layout) {
    return withDc(hdc, GDI_ERROR, [&](Dc& dc) {
        const DeviceContext::Layout old = dc.gdi().coordinates().layout;
        dc.gdi().setLayout(static_cast<DeviceContext::Layout>(layout));
        return old;
    });
}
DWORD GetLayout(HDC hdc) {
    return withDc(hdc, GDI_ERROR, [](Dc& dc) { return dc.gdi().coordinates().layout; });
}

BOOL SetWindowOrgEx(HDC hdc, int x, int y, LPPOINT old) {
    return editPart(hdc, &Coordinates::windowOrg, old, originAt(x, y));
}
BOOL OffsetWindowOrgEx(HDC hdc, int x, int y, LPPOINT old) {
    return editPart(hdc, &Coordinates::windowOrg, old, originMovedBy(x, y));
}
BOOL GetWindowOrgEx(HDC hdc, LPPOINT origin) {
    return getPart(hdc, &Coordinates::windowOrg, origin);
}

BOOL SetWindowExtEx(HDC hdc, int x, int y, LPSIZE old) {
    return editPart(hdc, &Coordinates::windowExt, old, extentOf(x, y));
}
BOOL ScaleWindowExtEx(HDC hdc, int xTimes, int xOver, int yTimes, int yOver, LPSIZE old) {
    return editPart(hdc, &Coordinates::windowExt, old,
                    extentScaledBy(xTimes, xOver, yTimes, yOver));
}
BOOL GetWindowExtEx(HDC hdc, LPSIZE extent) {
    return getPart(hdc, &Coordinates::windowExt, extent);
}

BOOL SetViewportOrgEx(HDC hdc, int x, int y, LPPOINT old) {
    return editPart(hdc, &Coordinates::viewportOrg, old, originAt(x, y));
}
BOOL OffsetViewportOrgEx(HDC hdc, int x, int y, LPPOINT old) {
    return editPart(hdc, &Coordinates::viewportOrg, old, originMovedBy(x, y));
}
BOOL GetViewportOrgEx(HDC hdc, LPPOINT origin) {
    return getPart(hdc, &Coordinates::viewportOrg, origin);
}

BOOL SetViewportExtEx(HDC hdc, int x, int y, LPSIZE old) {
    return editPart(hdc, &Coordinates::viewportExt, old, extentOf(x, y));
}
BOOL ScaleViewportExtEx(HDC hdc, int xTimes, int xOver, int yTimes, int yOver, LPSIZE old) {
    return editPart(hdc, &Coordinates::viewportExt, old,
                    extentScaledBy(xTimes, xOver, yTimes, yOver));
}
BOOL GetViewportExtEx(HDC hdc, LPSIZE extent) {
    return getPart(hdc, &Coordinates::viewportExt, extent);
}

BOOL SetWorldTransform(HDC hdc, const XFORM* transform) {
    return withDc(hdc, FALSE, [&](Dc& dc) {
        dc.context().changeWorld(transformOf(at(transform)), WorldChange::Set);
    });
}

BOOL ModifyWorldTransform(HDC hdc, const XFORM* transform, DWORD how) {
    return withDc(hdc, FALSE, [&](Dc& dc) {
        dc.context().changeWorld(how == MWT_IDENTITY ? Transform{} : transformOf(at(transform)),
                                 static_cast<WorldChange>(how));
    });
}

BOOL GetWorldTransform(HDC hdc, LPXFORM transform) {
    return withGdi(hdc,
                   [&](DeviceContext& gdi) { at(transform) = xformOf(gdi.coordinates().world); });
}

BOOL CombineTransform(LPXFORM result, const XFORM* first, const XFORM* second) {
    return guarded(
        FALSE, [&] { at(result) = xformOf(transformOf(at(first)).then(transformOf(at(second)))); });
}

BOOL LPtoDP(HDC hdc, LPPOINT points, int count) {
    return withDc(hdc, FALSE, [&](Dc& dc) {
        const Transform t = dc.state().mapping.worldToDevice();
        for (POINT& point : arrayAt(points, count)) {
            point = wholeOf(forward(t, worldOf(point.x, point.y)));
        }
    });
}

BOOL DPtoLP(HDC hdc, LPPOINT points, int count) {
    return withDc(hdc, FALSE, [&](Dc& dc) {
        const Transform t = dc.state().mapping.worldToDevice();
        for (POINT& point : arrayAt(points, count)) {
            point = logicalOf(t, point.x, point.y);
        }
    });
}
