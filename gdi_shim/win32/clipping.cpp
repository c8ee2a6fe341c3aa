// A DC's clip region, and the meta region that confines it.

#include "support/checks.hpp"
#include "win32/dc.hpp"
#include "win32/region.hpp"

namespace ddisim::win32 {
namespace {

/// GetRandomRgn's numbers.
enum WhichRegion { ClipRegion = 1, MetaRegion, BothRegions, SystemRegion };

/// With no clip region, the surface stands for one.
int combineClip(Dc& dc, RegionOp op, const PixelRegion& other) {
    PixelRegion clip = dc.state.clip.value_or(dc.surface());
    clip.combine(op, other);
    dc.state.clip = clip;
    dc.applyClip();
    return complexityOf(clip);
}

PixelRegion regionOfRect(const Dc& dc, const RECT& rect) {
    return regionOf(std::array{worldOf(rect)}, dc.toPixels());
}

std::optional<PixelRegion> clipWithinMeta(const DcState& state) {
    std::optional<PixelRegion> both = state.clip ? state.clip : state.meta;
    if (state.clip && state.meta) {
        both->combine(RegionOp::And, *state.meta);
    }
    return both;
}

/// The least logical rectangle round some pixels.
RECT logicalBoxOf(const PixelRect& pixels, const Transform& t) {
    const auto corner = [&](int x, int y) { return wholeOf(backward(t, worldOf(x, y))); };
    const std::array corners{corner(pixels.left, pixels.top), corner(pixels.right, pixels.bottom),
                             corner(pixels.right, pixels.top), corner(pixels.left, pixels.bottom)};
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
            dc.state.clip.reset();
            dc.applyClip();
        } else {
            combineClip(dc, static_cast<RegionOp>(mode), objectOf<RegionObject>(region)->pixels);
        }
        return complexityOf(dc.visible());
    });
}

BOOL SelectClipPath(HDC hdc, int mode) {
    return withDc(hdc, FALSE, [&](Dc& dc) {
        const RegionOp op = checkedOp(static_cast<RegionOp>(mode));
        requirePath(dc.gdi());
        combineClip(dc, op, dc.gdi().pathToRegion());
    });
}

int IntersectClipRect(HDC hdc, int left, int top, int right, int bottom) {
    return withDc(hdc, ERROR, [&](Dc& dc) {
        return combineClip(dc, dc.state.clip ? RegionOp::And : RegionOp::Copy,
                           regionOfRect(dc, {left, top, right, bottom}));
    });
}

int ExcludeClipRect(HDC hdc, int left, int top, int right, int bottom) {
    return withDc(hdc, ERROR, [&](Dc& dc) {
        return combineClip(dc, RegionOp::Diff, regionOfRect(dc, {left, top, right, bottom}));
    });
}

int OffsetClipRgn(HDC hdc, int x, int y) {
    return withDc(hdc, ERROR, [&](Dc& dc) {
        if (!dc.state.clip) {
            return SIMPLEREGION;
        }
        Transform linear = dc.toPixels();
        linear.dx = linear.dy = 0;
        const POINT by = wholeOf(forward(linear, worldOf(x, y)));
        dc.state.clip->offset({by.x, by.y});
        dc.applyClip();
        return complexityOf(*dc.state.clip);
    });
}

int SetMetaRgn(HDC hdc) {
    return withDc(hdc, ERROR, [](Dc& dc) {
        dc.state.meta = clipWithinMeta(dc.state);
        dc.state.clip.reset();
        return complexityOf(dc.state.meta.value_or(dc.surface()));
    });
}

int GetRandomRgn(HDC hdc, HRGN region, INT which) {
    return withDc(hdc, -1, [&](Dc& dc) {
        require(which >= ClipRegion && which <= SystemRegion, "there is no such region");
        const std::array<std::optional<PixelRegion>, SystemRegion> all{
            dc.state.clip, dc.state.meta, clipWithinMeta(dc.state), dc.surface()};
        const std::optional<PixelRegion>& chosen = all.at(static_cast<std::size_t>(which) - 1);
        if (chosen) {
            objectOf<RegionObject>(region)->pixels = *chosen;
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
        const int complexity = complexityOf(dc.visible());
        at(box) =
            complexity == NULLREGION ? RECT{} : logicalBoxOf(dc.visible().bounds(), dc.toPixels());
        return complexity;
    });
}

BOOL PtVisible(HDC hdc, int x, int y) {
    return withDc(hdc, -1, [&](Dc& dc) { return dc.visiblePixel(x, y).has_value(); });
}

BOOL RectVisible(HDC hdc, const RECT* rect) {
    return withDc(hdc, -1, [&](Dc& dc) {
        PixelRegion shown = regionOfRect(dc, at(rect));
        shown.combine(RegionOp::And, dc.visible());
        return shown.rectCount() > 0;
    });
}
