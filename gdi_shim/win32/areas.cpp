// Painting pixels, rectangles and regions, without the pen.

#include "players/painting.hpp"
#include "win32/colors.hpp"
#include "win32/dc.hpp"
#include "win32/region.hpp"

namespace ddisim::win32 {
namespace {

/// With its corners moved onto pixels, so that it covers what IntersectClipRect would.
WorldRect snapped(const Dc& dc, const WorldRect& rect) {
    const Transform t = dc.toPixels();
    if (!keepsAxes(t)) {
        return rect;
    }
    const PixelRect pixels = pixelsOf(t, rect);
    const WorldPoint a = backward(t, worldOf(pixels.left, pixels.top));
    const WorldPoint b = backward(t, worldOf(pixels.right, pixels.bottom));
    return {a.x, a.y, b.x, b.y};
}

void paintRect(Dc& dc, const WorldRect& rect, const Brush& brush, Rop2 rop = Rop2::CopyPen) {
    paintWith(dc.gdi(), std::array{snapped(dc, rect)}, brush, rop);
}

/// A region that is painted is in logical units.
std::vector<WorldRect> rectsOf(const Dc& dc, HRGN region) {
    std::vector<WorldRect> rects;
    for (const PixelRect& rect : objectOf<RegionObject>(region)->pixels.rects()) {
        rects.push_back(snapped(dc, worldOf(rectOf(rect))));
    }
    return rects;
}

/// Returns whether the pixel was within the clip.
bool paintPixel(Dc& dc, int x, int y, COLORREF color) {
    const std::optional<Pixel> pixel = dc.visiblePixel(x, y);
    if (pixel) {
        dc.gdi().setPixel(backward(dc.toPixels(), worldOf(pixel->x, pixel->y)),
                          inkOf(color, dc.target()));
    }
    return pixel.has_value();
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
        const std::optional<Pixel> pixel = dc.visiblePixel(x, y);
        return pixel ? colorOfInk(dc.gdi().getPixel(*pixel), dc.target()) : CLR_INVALID;
    });
}

BOOL PatBlt(HDC hdc, int x, int y, int width, int height, DWORD rop) {
    return withDc(hdc, FALSE, [&](Dc& dc) {
        const std::optional<Rop2> mix = withoutSource(rop);
        require(mix.has_value(), "the raster operation needs a source", kNoCode);
        const WorldPoint from = worldOf(x, y);
        paintRect(dc, {from.x, from.y, from.x + width, from.y + height}, Brush(dc.gdi().brush()),
                  *mix);
    });
}

// With no brush it takes the DC's.
int FillRect(HDC hdc, const RECT* rect, HBRUSH brush) {
    return withDc(hdc, 0, [&](Dc& dc) {
        const auto chosen = brush == nullptr ? dc.state.brush : LogicalBrush::orSystemColor(brush);
        paintRect(dc, worldOf(at(rect)), dc.brushOf(*chosen));
    });
}

int FrameRect(HDC hdc, const RECT* rect, HBRUSH brush) {
    return withDc(hdc, 0, [&](Dc& dc) {
        const auto [left, top, right, bottom] = worldOf(at(rect));
        require(left <= right && top <= bottom, "the rectangle is inside out", kNoCode);
        const Brush fill = dc.brushOf(*LogicalBrush::orSystemColor(brush));
        if (left == right || top == bottom) {
            return;
        }
        for (const WorldRect& side : {WorldRect{left, top, right, top + 1},
                                      {left, bottom - 1, right, bottom},
                                      {left, top, left + 1, bottom},
                                      {right - 1, top, right, bottom}}) {
            paintRect(dc, side, fill);
        }
    });
}

BOOL InvertRect(HDC hdc, const RECT* rect) {
    return withDc(hdc, FALSE, [&](Dc& dc) { paintRect(dc, worldOf(at(rect)), kBlack, Rop2::Not); });
}

BOOL FillRgn(HDC hdc, HRGN region, HBRUSH brush) {
    return withDc(hdc, FALSE, [&](Dc& dc) {
        fillRegion(dc.gdi(), rectsOf(dc, region), dc.brushOf(*objectOf<LogicalBrush>(brush)));
    });
}

BOOL FrameRgn(HDC hdc, HRGN region, HBRUSH brush, int width, int height) {
    return withDc(hdc, FALSE, [&](Dc& dc) {
        frameRegion(dc.gdi(), rectsOf(dc, region), dc.brushOf(*objectOf<LogicalBrush>(brush)),
                    worldOf(width, height));
    });
}

BOOL InvertRgn(HDC hdc, HRGN region) {
    return withDc(hdc, FALSE,
                  [&](Dc& dc) { paintWith(dc.gdi(), rectsOf(dc, region), kBlack, Rop2::Not); });
}

BOOL PaintRgn(HDC hdc, HRGN region) {
    return withDc(hdc, FALSE, [&](Dc& dc) { dc.gdi().paintRects(rectsOf(dc, region)); });
}
