// Painting pixels, rectangles and regions, without the pen.
#include "context/figures/shape_regions.hpp"
#include "win32/gdi/dc.hpp"

namespace ddisim::win32 {
namespace {

/// A region that is painted is in logical units.
std::vector<WorldRect> rectsOf(HRGN region) {
    return rectsOf(objectOf<RegionHandle>(region)->pixels);
}

/// Returns whether the pixel was within the clip.
bool paintPixel(Dc& dc, int x, int y, COLORREF color) {
    dc.context().setPixel(dc.state().placement.pixelNear(worldOf(x, y)), ColorRef(color));
    return dc.context().visiblePixel(worldOf(x, y)).has_value();
}

} // namespace
} // namespace ddisim::win32

using namespace ddisim;
using namespace ddisim::win32;

COLORREF SetPixel(HDC hdc, int x, int y, COLORREF color) {
    return withDc(hdc, CLR_INVALID, [&](Dc& dc) {
        return paintPixel(dc, x, y, color) ? GetNearestColor(hdc, color) : CLR_INVALID;
    });
}

BOOL SetPixelV(HDC hdc, int x, int y, COLORREF color) {
    return withDc(hdc, FALSE, [&](Dc& dc) { return paintPixel(dc, x, y, color); });
}

COLORREF GetPixel(HDC hdc, int x, int y) {
    return withDc(hdc, CLR_INVALID, [&](Dc& dc) {
        const std::optional<Pixel> pixel = dc.context().visiblePixel(worldOf(x, y));
        return pixel ? refOf(dc.gdi().getPixel(*pixel)) : CLR_INVALID;
    });
}

BOOL PatBlt(HDC hdc, int x, int y, int width, int height, DWORD rop) {
    return withGdi(hdc, [&](DeviceContext& gdi) {
        require(withoutSource(rop).has_value(), "the raster operation needs a source", kNoCode);
        gdi.patBlt(worldOf(x, y), worldOf(width, height), rop);
    });
}

BOOL FillRgn(HDC hdc, HRGN region, HBRUSH brush) {
    return withDc(hdc, FALSE, [&](Dc& dc) {
        dc.context().paintRects(rectsOf(region), brushOf(brush), dc.state().modes.rop);
    });
}

BOOL FrameRgn(HDC hdc, HRGN region, HBRUSH brush, int width, int height) {
    return withDc(hdc, FALSE, [&](Dc& dc) {
        dc.context().frameRects(rectsOf(region), brushOf(brush), worldOf(width, height));
    });
}

BOOL InvertRgn(HDC hdc, HRGN region) {
    return withDc(hdc, FALSE,
                  [&](Dc& dc) { dc.context().paintRects(rectsOf(region), kBlack, Rop2::Not); });
}

BOOL PaintRgn(HDC hdc, HRGN region) {
    return withDc(hdc, FALSE, [&](Dc& dc) {
        dc.context().paintRects(rectsOf(region), dc.state().brush, dc.state().modes.rop);
    });
}
