// The life of the one window, with its messages in Windows' order.
#include "support/text.hpp"
#include "win32/kernel/strings.hpp"
#include "win32/kernel/text.hpp"
#include "win32/user/desktop.hpp"

#include <algorithm>
#include <utility>

namespace ddisim::win32 {
namespace {

constexpr DWORD kChildStyle = 0x40000000; // WS_CHILD, which is not declared.

/// A class's name may be its atom.
template <class Name>
std::vector<WindowClass>::iterator findClass(Name name) {
    const auto number = reinterpret_cast<std::uintptr_t>(name);
    return std::ranges::find_if(Desktop::current().classes, [&](const WindowClass& kind) {
        return number <= 0xFFFF ? kind.atom == number : equalIgnoringCase(kind.name, textOf(name));
    });
}

template <class Description>
ATOM registerClass(const Description* given, const char* call = __builtin_FUNCTION()) {
    const auto add = [&] {
        std::vector<WindowClass>& classes = Desktop::current().classes;
        require(reinterpret_cast<std::uintptr_t>(at(given).lpszClassName) > 0xFFFF,
                "the class has no name");
        require(given->lpfnWndProc != nullptr, "the class has no window procedure");
        require(given->cbWndExtra >= 0 && given->cbWndExtra <= 0xFFFF,
                "cbWndExtra is out of range");
        require(findClass(given->lpszClassName) == classes.end(), "the class is already registered",
                ERROR_CLASS_ALREADY_EXISTS);
        const auto atom = static_cast<ATOM>(classes.empty() ? 0xC000 : classes.back().atom + 1);
        classes.push_back({textOf(given->lpszClassName), atom, sizeof(*given->lpszClassName) > 1,
                           given->style, given->lpfnWndProc,
                           static_cast<std::size_t>(given->cbWndExtra), given->hbrBackground});
        return atom;
    };
    return guarded(ATOM{}, add, call);
}

template <class Name>
BOOL unregisterClass(Name name, const char* call = __builtin_FUNCTION()) {
    const auto remove = [&] {
        std::vector<WindowClass>& classes = Desktop::current().classes;
        require(findClass(name) != classes.end(), "there is no such class",
                ERROR_CLASS_DOES_NOT_EXIST);
        classes.erase(findClass(name));
    };
    return guarded(FALSE, remove, call);
}

void tellSize(Window& window) {
    if (!std::exchange(window.knowsSize, true)) {
        const RECT client = Desktop::current().screen.rect();
        window.send(WM_SIZE, SIZE_RESTORED, MAKELPARAM(client.right, client.bottom));
        window.send(WM_MOVE);
    }
}

void setVisible(Window& window, bool visible) {
    Desktop& desktop = Desktop::current();
    const RECT client = desktop.screen.rect();
    const UINT flags = SWP_NOSIZE | SWP_NOMOVE | (visible ? SWP_SHOWWINDOW : SWP_HIDEWINDOW);
    WINDOWPOS position{window.handle, nullptr, 0, 0, client.right, client.bottom, flags};
    window.send(WM_WINDOWPOSCHANGING, 0, asParameter(&position));
    if (window.isGone) {
        return;
    }
    LONG_PTR& style = window.values.at(GWL_STYLE);
    style = visible ? style | WS_VISIBLE : style & ~LONG_PTR{WS_VISIBLE};
    desktop.screen.showWindow(visible);
    desktop.hasShownWindow |= visible;
    window.invalid = visible ? desktop.screen.whole() : PixelRegion();
    window.needsErasing = visible;
    if (visible) {
        window.send(WM_ACTIVATEAPP, TRUE);
        window.send(WM_NCACTIVATE, TRUE);
        window.send(WM_ACTIVATE, WA_ACTIVE);
        window.send(WM_SETFOCUS);
        window.send(WM_NCPAINT, 1);
        eraseIfNeeded(window);
    }
    window.send(WM_WINDOWPOSCHANGED, 0, asParameter(&position));
    if (!visible) {
        window.send(WM_NCACTIVATE, FALSE);
        window.send(WM_ACTIVATE, WA_INACTIVE);
        window.send(WM_ACTIVATEAPP, FALSE);
        window.send(WM_KILLFOCUS);
    }
}

/// Gives whether it was visible.
bool show(Window& window, bool visible) {
    const bool was = window.isVisible();
    if (was != visible) {
        window.send(WM_SHOWWINDOW, visible);
        setVisible(window, visible);
        tellSize(window);
    }
    return was;
}

/// One whose WM_NCCREATE failed gets no WM_DESTROY.
void destroy(Window& window, bool wasCreated = true) {
    if (std::exchange(window.isDying, true)) {
        return;
    }
    if (window.isVisible()) {
        setVisible(window, false);
    }
    if (wasCreated) {
        window.send(WM_DESTROY);
    }
    window.send(WM_NCDESTROY);
    window.isGone = true;
    Desktop& desktop = Desktop::current();
    desktop.screen.dropOwnDc();
    desktop.capture = nullptr;
    std::erase_if(desktop.timers,
                  [&](const Timer& timer) { return timer.window == window.handle; });
}

template <class Name>
Window& addWindow(Name className, Name title, const CREATESTRUCTA& asked) {
    Desktop& desktop = Desktop::current();
    const auto style = static_cast<DWORD>(asked.style);
    require((style & kChildStyle) == 0, "there are no child windows or controls",
            ERROR_TLW_WITH_WSCHILD);
    const auto kind = findClass(className);
    require(kind != desktop.classes.end(), "the class is not registered",
            ERROR_CANNOT_FIND_WND_CLASS);
    require(desktop.window() == nullptr, "there can be only one window at a time",
            ERROR_CAN_NOT_COMPLETE);
    return desktop.windows.emplace_back(
        Window{.handle = reinterpret_cast<HWND>(0x10000 + desktop.windows.size()),
               .kind = *kind,
               .values = {{GWLP_WNDPROC, asParameter(kind->procedure)},
                          {GWLP_HINSTANCE, asParameter(asked.hInstance)},
                          {GWL_STYLE, style & ~DWORD{WS_VISIBLE}},
                          {GWL_EXSTYLE, asked.dwExStyle},
                          {GWLP_USERDATA, 0}},
               .extra = std::vector<BYTE>(kind->extraBytes),
               .title = textOf(title),
               .wideTitle = wideOf(textOf(title)),
               .wideClass = wideOf(kind->name)});
}

void start(Window& window, CREATESTRUCTA asked) {
    RECT client = Desktop::current().screen.rect();
    const bool isPopup = (static_cast<DWORD>(asked.style) & WS_POPUP) != 0;
    const bool showsAtOnce = (asked.style & WS_VISIBLE) != 0;
    // The two forms differ only in what their names point at, which follows the class.
    const bool isWide = window.kind.isWide;
    asked.lpszName =
        isWide ? reinterpret_cast<LPCSTR>(window.wideTitle.data()) : window.title.c_str();
    asked.lpszClass =
        isWide ? reinterpret_cast<LPCSTR>(window.wideClass.data()) : window.kind.name.c_str();
    asked.cx = client.right;
    asked.cy = client.bottom;
    if (!isPopup) {
        const POINT size{client.right, client.bottom};
        MINMAXINFO sizes{{}, size, {}, size, size};
        window.send(WM_GETMINMAXINFO, 0, asParameter(&sizes));
    }
    if (window.send(WM_NCCREATE, 0, asParameter(&asked)) == FALSE) {
        destroy(window, false);
        throw CodedError(kNoCode, "the window procedure gave FALSE for WM_NCCREATE");
    }
    window.send(WM_NCCALCSIZE, FALSE, asParameter(&client));
    if (window.send(WM_CREATE, 0, asParameter(&asked)) == -1) {
        destroy(window);
        throw CodedError(kNoCode, "the window procedure gave -1 for WM_CREATE");
    }
    if (isPopup) {
        tellSize(window);
    }
    if (showsAtOnce) {
        show(window, true);
    }
}

template <class Name>
HWND createWindow(Name className, Name title, const CREATESTRUCTA& asked,
                  const char* call = __builtin_FUNCTION()) {
    const auto create = [&] {
        Window& window = addWindow(className, title, asked);
        start(window, asked);
        return window.isGone ? nullptr : window.handle;
    };
    return guarded(HWND{}, create, call);
}

BOOL eraseWithClassBrush(const Window& window, HDC hdc) {
    RECT box{};
    GetClipBox(hdc, &box);
    return window.kind.background != nullptr && FillRect(hdc, &box, window.kind.background);
}

} // namespace
} // namespace ddisim::win32

using namespace ddisim::win32;

ATOM RegisterClassA(const WNDCLASSA* windowClass) {
    return registerClass(windowClass);
}

ATOM RegisterClassW(const WNDCLASSW* windowClass) {
    return registerClass(windowClass);
}

ATOM RegisterClassExA(const WNDCLASSEXA* windowClass) {
    return registerClass(windowClass);
}

ATOM RegisterClassExW(const WNDCLASSEXW* windowClass) {
    return registerClass(windowClass);
}

BOOL UnregisterClassA(LPCSTR name, HINSTANCE /*instance*/) {
    return unregisterClass(name);
}

BOOL UnregisterClassW(LPCWSTR name, HINSTANCE /*instance*/) {
    return unregisterClass(name);
}

HWND CreateWindowExA(DWORD exStyle, LPCSTR className, LPCSTR title, DWORD style, int /*x*/,
                     int /*y*/, int /*width*/, int /*height*/, HWND parent, HMENU menu,
                     HINSTANCE instance, LPVOID parameter) {
    return createWindow(className, title,
                        {parameter, instance, menu, parent, 0, 0, 0, 0, static_cast<LONG>(style),
                         nullptr, nullptr, exStyle});
}

HWND CreateWindowExW(DWORD exStyle, LPCWSTR className, LPCWSTR title, DWORD style, int /*x*/,
                     int /*y*/, int /*width*/, int /*height*/, HWND parent, HMENU menu,
                     HINSTANCE instance, LPVOID parameter) {
    return createWindow(className, title,
                        {parameter, instance, menu, parent, 0, 0, 0, 0, static_cast<LONG>(style),
                         nullptr, nullptr, exStyle});
}

BOOL DestroyWindow(HWND window) {
    return withWindow(window, FALSE, [](Window& doomed) { destroy(doomed); });
}

BOOL ddisim_ShowWindow(HWND window, int command) {
    return withWindow(window, FALSE,
                      [&](Window& shown) { return show(shown, command != SW_HIDE); });
}

LRESULT DefWindowProcA(HWND window, UINT message, WPARAM wParam, LPARAM /*lParam*/) {
    if (!IsWindow(window)) { // A procedure may destroy its window, and then pass the message on.
        return 0;
    }
    PAINTSTRUCT paint;
    switch (message) {
    case WM_NCCREATE:
    case WM_NCACTIVATE:
    case WM_QUERYENDSESSION:
    case WM_NCHITTEST: // HTCLIENT is 1 too.
        return TRUE;
    case WM_ERASEBKGND:
        return eraseWithClassBrush(Desktop::windowOf(window), reinterpret_cast<HDC>(wParam));
    case WM_PAINT:
        BeginPaint(window, &paint);
        EndPaint(window, &paint);
        return 0;
    case WM_SYSCOMMAND:
        return (wParam & 0xFFF0) == SC_CLOSE ? SendMessageA(window, WM_CLOSE, 0, 0) : 0;
    case WM_CLOSE:
        DestroyWindow(window);
        return 0;
    default:
        return 0;
    }
}

LRESULT DefWindowProcW(HWND window, UINT message, WPARAM wParam, LPARAM lParam) {
    return DefWindowProcA(window, message, wParam, lParam);
}
