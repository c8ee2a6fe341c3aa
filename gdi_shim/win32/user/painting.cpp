// The invalid region, and the DCs that a window gives out.
#include "win32/user/desktop.hpp"

#include <utility>

namespace ddisim::win32 {
namespace {

HDC openDc(const Window& window, const std::optional<PixelRegion>& part = {}) {
    const bool keepsDc = (window.kind.style & (CS_OWNDC | CS_CLASSDC)) != 0;
    return Desktop::current().screen.open(
        keepsDc ? WindowSurface::Use::OwnDc : WindowSurface::Use::Window, part);
}

/// The region if there is one, or else the rectangle, or else all; within the window.
PixelRegion areaOf(const RECT* rect, HRGN region) {
    const WindowSurface& screen = Desktop::current().screen;
    if (region != nullptr) {
        PixelRegion area = screen.whole();
        area.combine(RegionOp::And, objectOf<RegionHandle>(region)->pixels);
        return area;
    }
    RECT box = screen.rect();
    if (rect != nullptr) {
        const RECT given = rectOf(std::apply(ordered, sidesOf(*rect)));
        IntersectRect(&box, &box, &given);
    }
    return PixelRegion({box.left, box.top, box.right, box.bottom});
}

void sendErase(Window& window, HDC hdc) {
    if (std::exchange(window.needsErasing, false)) {
        window.isUnerased = window.send(WM_ERASEBKGND, reinterpret_cast<WPARAM>(hdc)) == 0;
    }
}

/// With no window, it is for all of them.
BOOL redraw(HWND handle, const RECT* rect, HRGN region, UINT flags,
            const char* call = __builtin_FUNCTION()) {
    const auto change = [&] {
        Window* window =
            handle == nullptr ? Desktop::current().window() : &Desktop::windowOf(handle);
        if (window == nullptr || !window->isVisible()) {
            return;
        }
        if ((flags & RDW_INVALIDATE) != 0) {
            const PixelRegion area = areaOf(rect, region);
            window->invalid.combine(RegionOp::Or, area);
            window->needsErasing |= (flags & RDW_ERASE) != 0 && area.rectCount() > 0;
        } else if ((flags & RDW_VALIDATE) != 0) {
            window->invalid.combine(RegionOp::Diff, areaOf(rect, region));
        }
        if (window->invalid.rectCount() == 0) {
            window->needsErasing = false;
        } else if ((flags & RDW_UPDATENOW) != 0) {
            window->send(WM_PAINT);
        } else if ((flags & RDW_ERASENOW) != 0) {
            eraseIfNeeded(*window);
        }
    };
    return guarded(FALSE, change, call);
}

} // namespace

void eraseIfNeeded(Window& window) {
    if (window.needsErasing) {
        HDC hdc = openDc(window, window.invalid);
        sendErase(window, hdc);
        Desktop::current().screen.endPaint(hdc);
    }
}

} // namespace ddisim::win32

using namespace ddisim::win32;

// Without a WinMain there is no screen, and each DC is a new dib.
HDC GetDC(HWND window) {
    return guarded(HDC{}, [&] {
        if (window != nullptr) {
            return openDc(Desktop::windowOf(window));
        }
        return Desktop::find() == nullptr
                   ? static_cast<HDC>(publish(deviceDc({})))
                   : Desktop::find()->screen.open(WindowSurface::Use::Screen);
    });
}

HDC GetWindowDC(HWND window) {
    return GetDC(window);
}

int ReleaseDC(HWND /*window*/, HDC hdc) {
    return guarded(0, [&] {
        if (Desktop::find() == nullptr || !Desktop::find()->screen.release(hdc)) {
            const std::shared_ptr<Dc> dc = objectOf<Dc>(hdc);
            require(dc->type() == OBJ_DC, "a memory DC is for DeleteDC", kNoCode);
            withdraw(*dc);
        }
    });
}

HDC BeginPaint(HWND window, LPPAINTSTRUCT paint) {
    return withWindow(window, HDC{}, [&](Window& painted) {
        at(paint) = {};
        paint->hdc = openDc(painted, std::exchange(painted.invalid, {}));
        GetClipBox(paint->hdc, &paint->rcPaint);
        sendErase(painted, paint->hdc);
        paint->fErase = std::exchange(painted.isUnerased, false);
        return paint->hdc;
    });
}

BOOL EndPaint(HWND /*window*/, const PAINTSTRUCT* paint) {
    return guarded(FALSE, [&] { Desktop::current().screen.endPaint(at(paint).hdc); });
}

BOOL RedrawWindow(HWND window, const RECT* rect, HRGN region, UINT flags) {
    return redraw(window, rect, region, flags);
}

BOOL ddisim_InvalidateRect(HWND window, const RECT* rect, BOOL erase) {
    return redraw(window, rect, nullptr, RDW_INVALIDATE | (erase ? RDW_ERASE : 0));
}

BOOL InvalidateRgn(HWND window, HRGN region, BOOL erase) {
    return redraw(window, nullptr, region, RDW_INVALIDATE | (erase ? RDW_ERASE : 0));
}

BOOL ddisim_ValidateRect(HWND window, const RECT* rect) {
    return redraw(window, rect, nullptr, RDW_VALIDATE);
}

BOOL ValidateRgn(HWND window, HRGN region) {
    return redraw(window, nullptr, region, RDW_VALIDATE);
}

BOOL ddisim_UpdateWindow(HWND window) {
    return redraw(window, nullptr, nullptr, RDW_UPDATENOW);
}

BOOL GetUpdateRect(HWND window, LPRECT rect, BOOL erase) {
    return withWindow(window, FALSE, [&](Window& asked) {
        if (erase) {
            eraseIfNeeded(asked);
        }
        offer(rect, rectOf(asked.invalid.bounds()));
        return asked.invalid.rectCount() > 0;
    });
}
