// Making, combining and reading regions.

#include "win32/points.hpp"
#include "win32/region.hpp"

#include <ddisim/device_context.hpp>

namespace ddisim::win32 {
namespace {

/// What draw(DeviceContext&) would fill.
template <class Draw>
PixelRegion filledBy(Draw&& draw) {
    DeviceContext gdi({.size = Size{1, 1}});
    gdi.setGraphicsMode(GraphicsMode::Advanced);
    gdi.beginPath();
    draw(gdi);
    gdi.endPath();
    return gdi.pathToRegion();
}

template <class Make>
HRGN newRegion(Make&& make, const char* call = __builtin_FUNCTION()) {
    return created<HRGN>([&] { return std::make_shared<RegionObject>(make()); }, call);
}

/// On Windows a rounded region stops one pixel short of its box's right and bottom. The shape runs
/// round the outer edges of the pixels that are left.
PixelRegion roundedRegion(const PixelRect& box, double cornerWidth, double cornerHeight) {
    const WorldRect edges{box.left - 0.5, box.top - 0.5, box.right - 1.5, box.bottom - 1.5};
    if (edges.left >= edges.right || edges.top >= edges.bottom) {
        return {};
    }
    if (cornerWidth == 0 || cornerHeight == 0) {
        return PixelRegion({box.left, box.top, box.right - 1, box.bottom - 1});
    }
    return filledBy([&](DeviceContext& gdi) { gdi.roundRect(edges, cornerWidth, cornerHeight); });
}

} // namespace

PixelRegion regionOf(std::span<const WorldRect> rects, const Transform& transform) {
    if (keepsAxes(transform)) {
        PixelRegion region;
        for (const WorldRect& rect : rects) {
            region.combine(RegionOp::Or, PixelRegion(pixelsOf(transform, rect)));
        }
        return region;
    }
    return filledBy([&](DeviceContext& gdi) {
        gdi.setWorldTransform(transform);
        gdi.setPolyFillMode(FillMode::Winding);
        for (const WorldRect& rect : rects) {
            gdi.rectangle(rect);
        }
    });
}

} // namespace ddisim::win32

using namespace ddisim;
using namespace ddisim::win32;

HRGN CreateRectRgn(int left, int top, int right, int bottom) {
    return newRegion([&] { return PixelRegion(ordered(left, top, right, bottom)); });
}

HRGN CreateRectRgnIndirect(const RECT* rect) {
    return guarded(HRGN{}, [&] { return std::apply(CreateRectRgn, sidesOf(at(rect))); });
}

HRGN CreateRoundRectRgn(int left, int top, int right, int bottom, int width, int height) {
    return newRegion(
        [&] { return roundedRegion(ordered(left, top, right, bottom), width, height); });
}

HRGN CreateEllipticRgn(int left, int top, int right, int bottom) {
    return newRegion(
        [&] { return roundedRegion(ordered(left, top, right, bottom), INT_MAX, INT_MAX); });
}

HRGN CreateEllipticRgnIndirect(const RECT* rect) {
    return guarded(HRGN{}, [&] { return std::apply(CreateEllipticRgn, sidesOf(at(rect))); });
}

HRGN CreatePolygonRgn(const POINT* points, int count, int mode) {
    return CreatePolyPolygonRgn(points, &count, 1, mode);
}

HRGN CreatePolyPolygonRgn(const POINT* points, const INT* counts, int figures, int mode) {
    return newRegion([&] {
        return filledBy([&](DeviceContext& gdi) {
            gdi.setPolyFillMode(static_cast<FillMode>(mode));
            gdi.polyPolygon(figuresOf(points, arrayAt(counts, figures)));
        });
    });
}

HRGN ExtCreateRegion(const XFORM* transform, DWORD size, const RGNDATA* data) {
    return newRegion([&] {
        const RGNDATAHEADER& header = at(data).rdh;
        require(size >= sizeof header && header.dwSize == sizeof header &&
                    header.nCount <= (size - sizeof header) / sizeof(RECT),
                "the data is too short for its header and rectangles", kNoCode);
        std::vector<WorldRect> rects;
        for (const RECT& rect :
             std::span(reinterpret_cast<const RECT*>(&header + 1), header.nCount)) {
            if (IsRectEmpty(&rect) == FALSE) {
                rects.push_back(worldOf(rect));
            }
        }
        const Transform t = transform != nullptr ? transformOf(*transform) : Transform{};
        require(std::isfinite(t.m11 + t.m12 + t.m21 + t.m22 + t.dx + t.dy),
                "the transform is not finite");
        return regionOf(rects, t);
    });
}

BOOL SetRectRgn(HRGN region, int left, int top, int right, int bottom) {
    return guarded(FALSE, [&] {
        objectOf<RegionObject>(region)->pixels = PixelRegion(ordered(left, top, right, bottom));
    });
}

int CombineRgn(HRGN region, HRGN a, HRGN b, int mode) {
    return guarded(ERROR, [&] {
        const auto result = objectOf<RegionObject>(region);
        const auto first = objectOf<RegionObject>(a);
        const auto second = mode == RGN_COPY ? first : objectOf<RegionObject>(b);
        if (result == first) { // In place, which is quick.
            result->pixels.combine(static_cast<RegionOp>(mode), second->pixels);
        } else {
            PixelRegion pixels = first->pixels;
            pixels.combine(static_cast<RegionOp>(mode), second->pixels);
            result->pixels = pixels;
        }
        return complexityOf(result->pixels);
    });
}

int OffsetRgn(HRGN region, int x, int y) {
    return guarded(ERROR, [&] {
        const auto object = objectOf<RegionObject>(region);
        object->pixels.offset({x, y});
        return complexityOf(object->pixels);
    });
}

BOOL EqualRgn(HRGN a, HRGN b) {
    return guarded(ERROR, [&] {
        return objectOf<RegionObject>(a)->pixels == objectOf<RegionObject>(b)->pixels;
    });
}

int GetRgnBox(HRGN region, LPRECT box) {
    return guarded(ERROR, [&] {
        const auto object = objectOf<RegionObject>(region);
        at(box) = rectOf(object->pixels.bounds());
        return complexityOf(object->pixels);
    });
}

DWORD GetRegionData(HRGN region, DWORD size, LPRGNDATA data) {
    return guarded(0U, [&] {
        const PixelRegion pixels = objectOf<RegionObject>(region)->pixels;
        const auto count = static_cast<DWORD>(pixels.rectCount());
        const DWORD bytes = count * DWORD{sizeof(RECT)};
        if (data != nullptr) {
            require(size >= sizeof data->rdh + bytes, "the buffer is too small");
            data->rdh = {sizeof data->rdh, RDH_RECTANGLES, count, bytes, rectOf(pixels.bounds())};
            std::ranges::transform(pixels.rects(), reinterpret_cast<RECT*>(&data->rdh + 1), rectOf);
        }
        return sizeof(RGNDATAHEADER) + bytes;
    });
}

BOOL PtInRegion(HRGN region, int x, int y) {
    return guarded(FALSE, [&] {
        const auto object = objectOf<RegionObject>(region);
        return x < INT_MAX && y < INT_MAX && object->pixels.meets({x, y, x + 1, y + 1});
    });
}

BOOL RectInRegion(HRGN region, const RECT* rect) {
    return guarded(FALSE, [&] {
        return objectOf<RegionObject>(region)->pixels.meets(std::apply(ordered, sidesOf(at(rect))));
    });
}
