// Path brackets.
#include "win32/gdi/dc.hpp"

#include <algorithm>

using namespace ddisim;
using namespace ddisim::win32;

BOOL BeginPath(HDC hdc) {
    return withGdi(hdc, [](DeviceContext& gdi) { gdi.beginPath(); });
}

BOOL AbortPath(HDC hdc) {
    return withGdi(hdc, [](DeviceContext& gdi) { gdi.abortPath(); });
}

BOOL EndPath(HDC hdc) {
    return withGdi(hdc, [](DeviceContext& gdi) { gdi.endPath(); });
}

BOOL CloseFigure(HDC hdc) {
    return withGdi(hdc, [](DeviceContext& gdi) { gdi.closeFigure(); });
}

BOOL FlattenPath(HDC hdc) {
    return withGdi(hdc, [](DeviceContext& gdi) { gdi.flattenPath(); });
}

BOOL StrokePath(HDC hdc) {
    return withGdi(hdc, [](DeviceContext& gdi) { gdi.strokePath(); });
}

BOOL FillPath(HDC hdc) {
    return withGdi(hdc, [](DeviceContext& gdi) { gdi.fillPath(); });
}

BOOL StrokeAndFillPath(HDC hdc) {
    return withGdi(hdc, [](DeviceContext& gdi) { gdi.strokeAndFillPath(); });
}

BOOL WidenPath(HDC hdc) {
    return withGdi(hdc, [](DeviceContext& gdi) { gdi.widenPathWithin(limits::kSurfaceSide); });
}

int GetPath(HDC hdc, LPPOINT points, LPBYTE types, int room) {
    return withDc(hdc, -1, [&](Dc& dc) {
        const std::vector<PathPoint> path = dc.gdi().getPath();
        if (room != 0) {
            require(room >= std::ssize(path), "the buffers are too small for the path");
            std::ranges::transform(path, &at(types), &PathPoint::type);
            std::ranges::transform(path, &at(points),
                                   [](const PathPoint& point) { return wholeOf(point.world); });
        }
        return path.size();
    });
}

HRGN PathToRegion(HDC hdc) {
    return withDc(hdc, HRGN{}, [](Dc& dc) {
        const auto region = std::make_shared<RegionHandle>(dc.gdi().pathToRegion());
        dc.reportFailure();
        return publish(region);
    });
}
