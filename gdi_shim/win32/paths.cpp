// Path brackets.

#include "win32/dc.hpp"
#include "win32/region.hpp"

namespace ddisim::win32 {
namespace {

void requireOpenPath(const DeviceContext& gdi) {
    require(gdi.inPath(), "there is no open path; call BeginPath first", ERROR_CAN_NOT_COMPLETE);
}

} // namespace
} // namespace ddisim::win32

using namespace ddisim;
using namespace ddisim::win32;

BOOL BeginPath(HDC hdc) {
    return withGdi(hdc, [](DeviceContext& gdi) { gdi.beginPath(); });
}

BOOL AbortPath(HDC hdc) {
    return withGdi(hdc, [](DeviceContext& gdi) { gdi.abortPath(); });
}

BOOL EndPath(HDC hdc) {
    return withGdi(hdc, [](DeviceContext& gdi) {
        requireOpenPath(gdi);
        gdi.endPath();
    });
}

BOOL CloseFigure(HDC hdc) {
    return withGdi(hdc, [](DeviceContext& gdi) {
        requireOpenPath(gdi);
        gdi.closeFigure();
    });
}

BOOL FlattenPath(HDC hdc) {
    return withGdi(hdc, [](DeviceContext& gdi) {
        requirePath(gdi);
        gdi.flattenPath();
    });
}

BOOL StrokePath(HDC hdc) {
    return withGdi(hdc, [](DeviceContext& gdi) {
        requirePath(gdi);
        gdi.strokePath();
    });
}

BOOL FillPath(HDC hdc) {
    return withGdi(hdc, [](DeviceContext& gdi) {
        requirePath(gdi);
        gdi.fillPath();
    });
}

BOOL StrokeAndFillPath(HDC hdc) {
    return withGdi(hdc, [](DeviceContext& gdi) {
        requirePath(gdi);
        gdi.strokeAndFillPath();
    });
}

BOOL WidenPath(HDC hdc) {
    return withGdi(hdc, [](DeviceContext& gdi) {
        requirePath(gdi);
        try {
            gdi.widenPathWithin(limits::kSurfaceSide);
        } catch (const CallError& error) {
            throw CodedError(ERROR_CAN_NOT_COMPLETE, error.what());
        }
    });
}

int GetPath(HDC hdc, LPPOINT points, LPBYTE types, int room) {
    return withDc(hdc, -1, [&](Dc& dc) {
        requirePath(dc.gdi());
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
        requirePath(dc.gdi());
        return publish(std::make_shared<RegionObject>(dc.gdi().pathToRegion()));
    });
}
