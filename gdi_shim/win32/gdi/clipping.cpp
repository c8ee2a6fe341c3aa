// A DC's clip region, and the meta region that confines it.
#include "context/figures/shape_regions.hpp"
#include "win32/gdi/dc.hpp"

#include <algorithm>

namespace ddisim::win32 {
namespace {

/// GetRandomRgn's numbers.
enum WhichRegion { ClipRegion = 1, MetaRegion, BothRegions, SystemRegion };

/// Where there is none, the surface stands for it.
int complexityOf(const std::optional<PixelRegion>& region) {
    return region ? win32::complexityOf(*region) : SIMPLEREGION;
}

const PixelRegion& visibleIn(const Dc& dc) {
    return dc.context().painter.visible().region();
}

int clipToRect(HDC hdc, RegionOp op, const WorldRect& rect,
               const char* call = __builtin_FUNCTION()) {
    const auto clip = [&](Dc& dc) {
        dc.context().clipRect(op, rect);
        return complexityOf(dc.state().clip.region());
    };
    return withDc(hdc, ERROR, clip, call);
}

/// The least logical rectangle round some pixels.
RECT logicalBoxOf(PixelRect pixels, const DrawingState& state) {
    const Transform t = state.mapping.worldToDevice();
    if (state.mapping.isRightToLeft()) {
        pixels = {pixels.right - 1, pixels.top, pixels.left - 1, pixels.bottom};
    }
    const std::array corners{
        logicalOf(t, pixels.left, pixels.top), logicalOf(t, pixels.right, pixels.bottom),
        logicalOf(t, pixels.right, pixels.top), logicalOf(t, pixels.left, pixels.bottom)};
    if (keepsAxes(t)) { // A mirrored axis keeps its order on the device.
        return {corners[0].x, corners[0].y, corners[1].x, corners[1].y};
    }
    const auto [left, right] = std::ranges::minmax(corners, {}, &POINT::x);
    const auto [top, bottom] = std::ranges::minmax(corners, {}, &POINT::y);
    return {left.x, top.y, right.x, bottom.y};
}

} // namespace
} // namespace ddisim::win32

using namespace ddisim;
using namespace ddisim::win32;

int SelectClipRgn(HDC hdc, HRGN region) {
    return ExtSelectClipRgn(hdc, region, RGN_COPY);
}

int ExtSelectClipRgn(HDC hdc, HRGN region, int mode) {
    return withDc(hdc, ERROR, [&](Dc& dc) {
        if (region == nullptr && mode == RGN_COPY) {
            dc.gdi().resetClip();
        } else {
            dc.gdi().selectClipRgn(static_cast<RegionOp>(mode),
                                   objectOf<RegionHandle>(region)->pixels);
        }
        return complexityOf(visibleIn(dc));
    });
}

BOOL SelectClipPath(HDC hdc, int mode) {
    return withGdi(hdc,
                   [&](DeviceContext& gdi) { gdi.selectClipPath(static_cast<RegionOp>(mode)); });
}

int IntersectClipRect(HDC hdc, int left, int top, int right, int bottom) {
    return clipToRect(hdc, RegionOp::And, worldOf(left, top, right, bottom));
}

int ExcludeClipRect(HDC hdc, int left, int top, int right, int bottom) {
    return clipToRect(hdc, RegionOp::Diff, worldOf(left, top, right, bottom));
}

int OffsetClipRgn(HDC hdc, int x, int y) {
    return withDc(hdc, ERROR, [&](Dc& dc) {
        dc.gdi().offsetClip(worldOf(x, y));
        return complexityOf(dc.state().clip.region());
    });
}

int SetMetaRgn(HDC hdc) {
    return withDc(hdc, ERROR, [](Dc& dc) {
        dc.gdi().setMetaRgn();
        return complexityOf(dc.state().clip.meta());
    });
}

int GetRandomRgn(HDC hdc, HRGN region, INT which) {
    return withDc(hdc, -1, [&](Dc& dc) {
        require(which >= ClipRegion && which <= SystemRegion, "there is no such region");
        const std::array<std::optional<PixelRegion>, SystemRegion> all{
            dc.gdi().clipRgn(), dc.gdi().metaRgn(), dc.state().clip.both(),
            regionOfRect(dc.context().surface())};
        const std::optional<PixelRegion>& chosen = all.at(static_cast<std::size_t>(which) - 1);
        if (chosen) {
            objectOf<RegionHandle>(region)->pixels = *chosen;
        }
        return chosen.has_value();
    });
}

int GetClipRgn(HDC hdc, HRGN region) {
    return GetRandomRgn(hdc, region, ClipRegion);
}

int GetMetaRgn(HDC hdc, HRGN region) {
    return std::max(GetRandomRgn(hdc, region, MetaRegion), 0);
}

int GetClipBox(HDC hdc, LPRECT box) {
    return withDc(hdc, ERROR, [&](Dc& dc) {
        const int complexity = complexityOf(visibleIn(dc));
        at(box) =
            complexity == NULLREGION ? RECT{} : logicalBoxOf(visibleIn(dc).bounds(), dc.state());
        return complexity;
    });
}

BOOL PtVisible(HDC hdc, int x, int y) {
    return withDc(hdc, -1,
                  [&](Dc& dc) { return dc.context().visiblePixel(worldOf(x, y)).has_value(); });
}

BOOL RectVisible(HDC hdc, const RECT* rect) {
    return withDc(hdc, -1, [&](Dc& dc) {
        PixelRegion shown = regionOfRects(std::array{worldOf(at(rect))}, dc.state().placement);
        shown.combine(RegionOp::And, visibleIn(dc));
        return shown.rectCount() > 0;
    });
}
