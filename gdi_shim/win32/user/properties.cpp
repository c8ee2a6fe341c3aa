// What a program asks of its window, or keeps in it.
#include "win32/user/desktop.hpp"

#include <utility>

namespace ddisim::win32 {
namespace {

/// Gives the value at an index, and then replaces it if there is a new one.
template <class Value>
Value exchangeValue(HWND handle, int index, std::optional<Value> fresh,
                    const char* call = __builtin_FUNCTION()) {
    const auto exchange = [&](Window& window) {
        Value old{};
        if (const auto found = window.values.find(index); found != window.values.end()) {
            old = static_cast<Value>(found->second);
            // Only ShowWindow changes whether it is visible.
            const LONG_PTR kept = index == GWL_STYLE ? WS_VISIBLE : 0;
            found->second = fresh ? (*fresh & ~kept) | (old & kept) : found->second;
            return old;
        }
        require(index >= 0 && static_cast<std::size_t>(index) + sizeof old <= window.extra.size(),
                "the window has no such index", ERROR_INVALID_INDEX);
        BYTE* place = window.extra.data() + index;
        memcpy(&old, place, sizeof old);
        const Value next = fresh.value_or(old);
        memcpy(place, &next, sizeof next);
        return old;
    };
    return withWindow(handle, Value{}, exchange, call);
}

/// For a call that has nothing to change.
BOOL checkWindow(HWND handle, const char* call = __builtin_FUNCTION()) {
    return withWindow(
        handle, FALSE, [](Window& /*window*/) {}, call);
}

} // namespace
} // namespace ddisim::win32

using namespace ddisim::win32;

BOOL IsWindow(HWND window) {
    const Window* only = Desktop::find() == nullptr ? nullptr : Desktop::find()->window();
    return only != nullptr && only->handle == window;
}

BOOL IsWindowVisible(HWND window) {
    return IsWindow(window) && Desktop::windowOf(window).isVisible();
}

BOOL IsIconic(HWND /*window*/) {
    return FALSE;
}

BOOL ddisim_GetClientRect(HWND window, LPRECT rect) {
    return withWindow(window, FALSE,
                      [&](Window& /*asked*/) { at(rect) = Desktop::current().screen.rect(); });
}

BOOL ddisim_GetWindowRect(HWND window, LPRECT rect) {
    return GetClientRect(window, rect);
}

LONG_PTR GetWindowLongPtrA(HWND window, int index) {
    return exchangeValue<LONG_PTR>(window, index, {});
}

LONG_PTR GetWindowLongPtrW(HWND window, int index) {
    return exchangeValue<LONG_PTR>(window, index, {});
}

LONG_PTR SetWindowLongPtrA(HWND window, int index, LONG_PTR value) {
    return exchangeValue<LONG_PTR>(window, index, value);
}

LONG_PTR SetWindowLongPtrW(HWND window, int index, LONG_PTR value) {
    return exchangeValue<LONG_PTR>(window, index, value);
}

LONG GetWindowLongA(HWND window, int index) {
    return exchangeValue<LONG>(window, index, {});
}

LONG GetWindowLongW(HWND window, int index) {
    return exchangeValue<LONG>(window, index, {});
}

LONG SetWindowLongA(HWND window, int index, LONG value) {
    return exchangeValue<LONG>(window, index, value);
}

LONG SetWindowLongW(HWND window, int index, LONG value) {
    return exchangeValue<LONG>(window, index, value);
}

BOOL ddisim_SetWindowTextA(HWND window, LPCSTR /*title*/) {
    return checkWindow(window);
}

BOOL ddisim_SetWindowTextW(HWND window, LPCWSTR /*title*/) {
    return checkWindow(window);
}

ULONG_PTR SetClassLongPtrA(HWND window, int index, LONG_PTR value) {
    return withWindow(window, ULONG_PTR{}, [&](Window& changed) -> LPARAM {
        if (index == GCLP_HBRBACKGROUND) {
            return asParameter(
                std::exchange(changed.kind.background, reinterpret_cast<HBRUSH>(value)));
        }
        require(index == GCLP_HCURSOR || index == GCLP_HICON, "the class has no such index",
                ERROR_INVALID_INDEX);
        return 0;
    });
}

ULONG_PTR SetClassLongPtrW(HWND window, int index, LONG_PTR value) {
    return SetClassLongPtrA(window, index, value);
}

BOOL AdjustWindowRect(LPRECT rect, DWORD /*style*/, BOOL /*hasMenu*/) {
    return rect != nullptr;
}

BOOL AdjustWindowRectEx(LPRECT rect, DWORD style, BOOL hasMenu, DWORD /*exStyle*/) {
    return AdjustWindowRect(rect, style, hasMenu);
}

BOOL MoveWindow(HWND window, int /*x*/, int /*y*/, int /*width*/, int /*height*/,
                BOOL /*repaint*/) {
    return checkWindow(window);
}

BOOL SetWindowPos(HWND window, HWND /*after*/, int /*x*/, int /*y*/, int /*width*/, int /*height*/,
                  UINT flags) {
    return withWindow(window, FALSE, [&](Window& /*placed*/) {
        if ((flags & (SWP_SHOWWINDOW | SWP_HIDEWINDOW)) != 0) {
            ShowWindow(window, (flags & SWP_SHOWWINDOW) != 0 ? SW_SHOW : SW_HIDE);
        }
    });
}

BOOL ClientToScreen(HWND window, LPPOINT /*point*/) {
    return checkWindow(window);
}

BOOL ScreenToClient(HWND window, LPPOINT /*point*/) {
    return checkWindow(window);
}

HWND SetFocus(HWND window) {
    return IsWindow(window) ? window : nullptr;
}
