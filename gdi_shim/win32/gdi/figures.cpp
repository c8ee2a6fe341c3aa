// Lines, curves and shapes.

#include "win32/gdi/dc.hpp"

using namespace ddisim;
using namespace ddisim::win32;

BOOL MoveToEx(HDC hdc, int x, int y, LPPOINT old) {
    return withGdi(hdc, [&](DeviceContext& gdi) {
        offer(old, wholeOf(gdi.currentPosition()));
        gdi.moveTo(worldOf(x, y));
    });
}

BOOL GetCurrentPositionEx(HDC hdc, LPPOINT position) {
    return withGdi(hdc, [&](DeviceContext& gdi) { at(position) = wholeOf(gdi.currentPosition()); });
}

BOOL LineTo(HDC hdc, int x, int y) {
    return withGdi(hdc, [&](DeviceContext& gdi) { gdi.lineTo(worldOf(x, y)); });
}

BOOL Polyline(HDC hdc, const POINT* points, int count) {
    return withGdi(hdc, [&](DeviceContext& gdi) { gdi.polyline(worldOf(arrayAt(points, count))); });
}

BOOL PolyBezier(HDC hdc, const POINT* points, DWORD count) {
    return withGdi(hdc,
                   [&](DeviceContext& gdi) { gdi.polyBezier(worldOf(arrayAt(points, count))); });
}

BOOL PolyBezierTo(HDC hdc, const POINT* points, DWORD count) {
    return withGdi(hdc,
                   [&](DeviceContext& gdi) { gdi.polyBezierTo(worldOf(arrayAt(points, count))); });
}

BOOL Polygon(HDC hdc, const POINT* points, int count) {
    return withGdi(hdc, [&](DeviceContext& gdi) { gdi.polygon(worldOf(arrayAt(points, count))); });
}

BOOL PolylineTo(HDC hdc, const POINT* points, DWORD count) {
    return withGdi(hdc, [&](DeviceContext& gdi) {
        if (count != 0) {
            gdi.polylineTo(worldOf(arrayAt(points, count)));
        }
    });
}

BOOL PolyPolyline(HDC hdc, const POINT* points, const DWORD* counts, DWORD figures) {
    return withGdi(hdc, [&](DeviceContext& gdi) {
        gdi.polyPolyline(figuresOf(points, arrayAt(counts, figures)));
    });
}

BOOL PolyPolygon(HDC hdc, const POINT* points, const INT* counts, int figures) {
    return withGdi(hdc, [&](DeviceContext& gdi) {
        gdi.polyPolygon(figuresOf(points, arrayAt(counts, figures)));
    });
}

BOOL PolyDraw(HDC hdc, const POINT* points, const BYTE* types, int count) {
    return withGdi(hdc, [&](DeviceContext& gdi) {
        gdi.polyDraw(worldOf(arrayAt(points, count)), arrayAt(types, count));
    });
}

BOOL Rectangle(HDC hdc, int left, int top, int right, int bottom) {
    return withGdi(hdc,
                   [&](DeviceContext& gdi) { gdi.rectangle(worldOf(left, top, right, bottom)); });
}

BOOL Ellipse(HDC hdc, int left, int top, int right, int bottom) {
    return withGdi(hdc,
                   [&](DeviceContext& gdi) { gdi.ellipse(worldOf(left, top, right, bottom)); });
}

BOOL RoundRect(HDC hdc, int left, int top, int right, int bottom, int width, int height) {
    return withGdi(hdc, [&](DeviceContext& gdi) {
        gdi.roundRect(worldOf(left, top, right, bottom), width, height);
    });
}

BOOL Arc(HDC hdc, int left, int top, int right, int bottom, int xStart, int yStart, int xEnd,
         int yEnd) {
    return withGdi(hdc, [&](DeviceContext& gdi) {
        gdi.arc(worldOf(left, top, right, bottom), worldOf(xStart, yStart), worldOf(xEnd, yEnd));
    });
}

BOOL ArcTo(HDC hdc, int left, int top, int right, int bottom, int xStart, int yStart, int xEnd,
           int yEnd) {
    return withGdi(hdc, [&](DeviceContext& gdi) {
        gdi.arcTo(worldOf(left, top, right, bottom), worldOf(xStart, yStart), worldOf(xEnd, yEnd));
    });
}

BOOL Chord(HDC hdc, int left, int top, int right, int bottom, int xStart, int yStart, int xEnd,
           int yEnd) {
    return withGdi(hdc, [&](DeviceContext& gdi) {
        gdi.chord(worldOf(left, top, right, bottom), worldOf(xStart, yStart), worldOf(xEnd, yEnd));
    });
}

BOOL Pie(HDC hdc, int left, int top, int right, int bottom, int xStart, int yStart, int xEnd,
         int yEnd) {
    return withGdi(hdc, [&](DeviceContext& gdi) {
        gdi.pie(worldOf(left, top, right, bottom), worldOf(xStart, yStart), worldOf(xEnd, yEnd));
    });
}

BOOL AngleArc(HDC hdc, int x, int y, DWORD radius, FLOAT start, FLOAT sweep) {
    return withGdi(hdc, [&](DeviceContext& gdi) {
        gdi.angleArc(worldOf(x, y), static_cast<int>(radius), start, sweep);
    });
}

// It has no device, and is not GIQ: a tie stays on the side of the start. The end is left out.
BOOL LineDDA(int xStart, int yStart, int xEnd, int yEnd, LINEDDAPROC visit, LPARAM data) {
    return guarded(FALSE, [&] {
        require(visit != nullptr, "the callback is null");
        const std::int64_t dx = std::int64_t{xEnd} - xStart;
        const std::int64_t dy = std::int64_t{yEnd} - yStart;
        const std::int64_t steps = std::max(std::abs(dx), std::abs(dy));
        require(steps <= MAXLONG, "the line is too long");
        for (std::int64_t i = 0; i < steps; ++i) {
            const auto along = [&](int start, std::int64_t whole) {
                const std::int64_t part = (i * std::abs(whole) + (steps - 1) / 2) / steps;
                return static_cast<int>(start + (whole < 0 ? -part : part));
            };
            visit(along(xStart, dx), along(yStart, dy), data);
        }
    });
}
