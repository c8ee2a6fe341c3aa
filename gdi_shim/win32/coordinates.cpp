// Map modes and transforms.

#include "win32/dc.hpp"

namespace ddisim::win32 {
namespace {

SIZE sizeOf(WorldPoint extent) {
    return {wholeOf(extent.x), wholeOf(extent.y)};
}

XFORM xformOf(const Transform& t) {
    const auto narrowed = [](double value) { return static_cast<FLOAT>(value); };
    return {narrowed(t.m11), narrowed(t.m12), narrowed(t.m21),
            narrowed(t.m22), narrowed(t.dx),  narrowed(t.dy)};
}

/// Has edit(Mapping&) change a copy, so that a refusal leaves the DC as it was.
template <class Edit>
void remap(Dc& dc, Edit&& edit) {
    Mapping mapping = dc.state.mapping;
    edit(mapping);
    dc.change(&DcState::mapping, mapping);
}

template <class Edit>
BOOL withMapping(HDC hdc, Edit&& edit, const char* call = __builtin_FUNCTION()) {
    return withDc(
        hdc, FALSE, [&](Dc& dc) { remap(dc, edit); }, call);
}

void moveOrigin(WorldPoint& origin, WorldPoint to, LPPOINT old) {
    offer(old, wholeOf(origin));
    origin = to;
}

void changeWorld(Dc& dc, const XFORM* transform, WorldChange how) {
    require(dc.state.graphicsMode == GM_ADVANCED, "a world transform needs GM_ADVANCED",
            ERROR_CAN_NOT_COMPLETE);
    remap(dc, [&](Mapping& mapping) {
        mapping.changeWorld(how == WorldChange::Identity ? Transform{} : transformOf(at(transform)),
                            how);
    });
}

void convert(std::span<POINT> points, const Transform& transform,
             WorldPoint (*way)(const Transform&, WorldPoint)) {
    for (POINT& point : points) {
        point = wholeOf(way(transform, worldOf(point.x, point.y)));
    }
}

} // namespace
} // namespace ddisim::win32

using namespace ddisim;
using namespace ddisim::win32;

int SetMapMode(HDC hdc, int mode) {
    return withDc(hdc, 0, [&](Dc& dc) {
        const MapMode old = dc.state.mapping.mode();
        remap(dc, [&](Mapping& mapping) { mapping.setMode(static_cast<MapMode>(mode)); });
        return old;
    });
}

int GetMapMode(HDC hdc) {
    return withDc(hdc, 0, [](Dc& dc) { return dc.state.mapping.mode(); });
}

BOOL SetWindowOrgEx(HDC hdc, int x, int y, LPPOINT old) {
    return withMapping(
        hdc, [&](Mapping& mapping) { moveOrigin(mapping.windowOrigin, worldOf(x, y), old); });
}

BOOL OffsetWindowOrgEx(HDC hdc, int x, int y, LPPOINT old) {
    return withMapping(hdc, [&](Mapping& mapping) {
        WorldPoint& origin = mapping.windowOrigin;
        moveOrigin(origin, {origin.x + x, origin.y + y}, old);
    });
}

BOOL GetWindowOrgEx(HDC hdc, LPPOINT origin) {
    return withDc(hdc, FALSE, [&](Dc& dc) { at(origin) = wholeOf(dc.state.mapping.windowOrigin); });
}

BOOL SetWindowExtEx(HDC hdc, int x, int y, LPSIZE old) {
    return withMapping(hdc, [&](Mapping& mapping) {
        offer(old, sizeOf(mapping.windowExtent()));
        mapping.setWindowExtent(worldOf(x, y));
    });
}

BOOL ScaleWindowExtEx(HDC hdc, int xTimes, int xOver, int yTimes, int yOver, LPSIZE old) {
    return withMapping(hdc, [&](Mapping& mapping) {
        offer(old, sizeOf(mapping.windowExtent()));
        mapping.scaleWindowExtent(worldOf(xTimes, yTimes), worldOf(xOver, yOver));
    });
}

BOOL GetWindowExtEx(HDC hdc, LPSIZE extent) {
    return withDc(hdc, FALSE,
                  [&](Dc& dc) { at(extent) = sizeOf(dc.state.mapping.windowExtent()); });
}

BOOL SetViewportOrgEx(HDC hdc, int x, int y, LPPOINT old) {
    return withMapping(
        hdc, [&](Mapping& mapping) { moveOrigin(mapping.viewportOrigin, worldOf(x, y), old); });
}

BOOL OffsetViewportOrgEx(HDC hdc, int x, int y, LPPOINT old) {
    return withMapping(hdc, [&](Mapping& mapping) {
        WorldPoint& origin = mapping.viewportOrigin;
        moveOrigin(origin, {origin.x + x, origin.y + y}, old);
    });
}

BOOL GetViewportOrgEx(HDC hdc, LPPOINT origin) {
    return withDc(hdc, FALSE,
                  [&](Dc& dc) { at(origin) = wholeOf(dc.state.mapping.viewportOrigin); });
}

BOOL SetViewportExtEx(HDC hdc, int x, int y, LPSIZE old) {
    return withMapping(hdc, [&](Mapping& mapping) {
        offer(old, sizeOf(mapping.viewportExtent()));
        mapping.setViewportExtent(worldOf(x, y));
    });
}

BOOL ScaleViewportExtEx(HDC hdc, int xTimes, int xOver, int yTimes, int yOver, LPSIZE old) {
    return withMapping(hdc, [&](Mapping& mapping) {
        offer(old, sizeOf(mapping.viewportExtent()));
        mapping.scaleViewportExtent(worldOf(xTimes, yTimes), worldOf(xOver, yOver));
    });
}

BOOL GetViewportExtEx(HDC hdc, LPSIZE extent) {
    return withDc(hdc, FALSE,
                  [&](Dc& dc) { at(extent) = sizeOf(dc.state.mapping.viewportExtent()); });
}

BOOL SetWorldTransform(HDC hdc, const XFORM* transform) {
    return withDc(hdc, FALSE, [&](Dc& dc) { changeWorld(dc, transform, WorldChange::Set); });
}

BOOL ModifyWorldTransform(HDC hdc, const XFORM* transform, DWORD how) {
    return withDc(hdc, FALSE,
                  [&](Dc& dc) { changeWorld(dc, transform, static_cast<WorldChange>(how)); });
}

BOOL GetWorldTransform(HDC hdc, LPXFORM transform) {
    return withDc(hdc, FALSE, [&](Dc& dc) { at(transform) = xformOf(dc.state.mapping.world()); });
}

BOOL CombineTransform(LPXFORM result, const XFORM* first, const XFORM* second) {
    return guarded(
        FALSE, [&] { at(result) = xformOf(transformOf(at(first)).then(transformOf(at(second)))); });
}

BOOL LPtoDP(HDC hdc, LPPOINT points, int count) {
    return withDc(hdc, FALSE,
                  [&](Dc& dc) { convert(arrayAt(points, count), dc.toPixels(), forward); });
}

BOOL DPtoLP(HDC hdc, LPPOINT points, int count) {
    return withDc(hdc, FALSE,
                  [&](Dc& dc) { convert(arrayAt(points, count), dc.toPixels(), backward); });
}
