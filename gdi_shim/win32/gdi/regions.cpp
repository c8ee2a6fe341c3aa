// Making, combining and reading regions.

#include "context/figures/shape_regions.hpp"
#include "win32/gdi/objects.hpp"
#include "win32/gdi/points.hpp"

#include <algorithm>

namespace ddisim::win32 {
namespace {

template <class Make>
HRGN newRegion(Make&& make, const char* call = __builtin_FUNCTION()) {
    return created<HRGN>([&] { return std::make_shared<RegionHandle>(make()); }, call);
}

} // namespace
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
        [&] { return roundedRegion(ordered(left, top, right, bottom), worldOf(width, height)); });
}

HRGN CreateEllipticRgn(int left, int top, int right, int bottom) {
    return newRegion([&] {
        return roundedRegion(ordered(left, top, right, bottom), {INT_MAX, INT_MAX});
    });
}

HRGN CreateEllipticRgnIndirect(const RECT* rect) {
    return guarded(HRGN{}, [&] { return std::apply(CreateEllipticRgn, sidesOf(at(rect))); });
}

HRGN CreatePolygonRgn(const POINT* points, int count, int mode) {
    return CreatePolyPolygonRgn(points, &count, 1, mode);
}

HRGN CreatePolyPolygonRgn(const POINT* points, const INT* counts, int figures, int mode) {
    return newRegion([&] {
        return regionOfPolygons(figuresOf(points, arrayAt(counts, figures)),
                                static_cast<FillMode>(mode));
    });
}

HRGN ExtCreateRegion(const XFORM* transform, DWORD size, const RGNDATA* data) {
    return newRegion([&] {
        const RGNDATAHEADER& header = at(data).rdh;
        require(size >= sizeof header, "the data is too short for its header");
        require(header.dwSize == sizeof header &&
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
        return regionOfRects(rects, Placement(t));
    });
}

BOOL SetRectRgn(HRGN region, int left, int top, int right, int bottom) {
    return guarded(FALSE, [&] {
        objectOf<RegionHandle>(region)->pixels = PixelRegion(ordered(left, top, right, bottom));
    });
}

int CombineRgn(HRGN region, HRGN a, HRGN b, int mode) {
    return guarded(ERROR, [&] {
        const auto result = objectOf<RegionHandle>(region);
        const auto first = objectOf<RegionHandle>(a);
        const auto second = mode == RGN_COPY ? first : objectOf<RegionHandle>(b);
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
        const auto object = objectOf<RegionHandle>(region);
        object->pixels.offset({x, y});
        return complexityOf(object->pixels);
    });
}

BOOL EqualRgn(HRGN a, HRGN b) {
    return guarded(ERROR, [&] {
        return objectOf<RegionHandle>(a)->pixels == objectOf<RegionHandle>(b)->pixels;
    });
}

int GetRgnBox(HRGN region, LPRECT box) {
    return guarded(ERROR, [&] {
        const auto object = objectOf<RegionHandle>(region);
        at(box) = rectOf(object->pixels.bounds());
        return complexityOf(object->pixels);
    });
}

DWORD GetRegionData(HRGN region, DWORD size, LPRGNDATA data) {
    return guarded(0U, [&] {
        const PixelRegion pixels = objectOf<RegionHandle>(region)->pixels;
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
        const auto object = objectOf<RegionHandle>(region);
        return x < INT_MAX && y < INT_MAX && object->pixels.meets({x, y, x + 1, y + 1});
    });
}

BOOL RectInRegion(HRGN region, const RECT* rect) {
    return guarded(FALSE, [&] {
        return objectOf<RegionHandle>(region)->pixels.meets(std::apply(ordered, sidesOf(at(rect))));
    });
}
