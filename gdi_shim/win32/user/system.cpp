// The screen's measures, message boxes, and the icons, cursors and beeps that do nothing.
#include "win32/kernel/text.hpp"
#include "win32/user/desktop.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace ddisim::win32 {
namespace {

/// Any handle but null will do for something that is never shown.
template <class Handle>
Handle someHandle() {
    return reinterpret_cast<Handle>(0x400000);
}

template <class Text>
int messageBox(Text text, Text caption, UINT type) {
    const auto answer = [&] {
        constexpr std::array<std::array<int, 3>, MB_CANCELTRYCONTINUE + 1> kButtons{
            {{IDOK},
             {IDOK, IDCANCEL},
             {IDABORT, IDRETRY, IDIGNORE},
             {IDYES, IDNO, IDCANCEL},
             {IDYES, IDNO},
             {IDRETRY, IDCANCEL},
             {IDCANCEL, IDTRYAGAIN, IDCONTINUE}}};
        require((type & MB_TYPEMASK) < kButtons.size(), "there is no such set of buttons");
        fmt::print(stderr, "MessageBox: {}: {}\n", caption == nullptr ? "Error" : textOf(caption),
                   textOf(text));
        const std::array<int, 3>& buttons = kButtons.at(type & MB_TYPEMASK);
        const std::size_t chosen = (type & MB_DEFMASK) / MB_DEFBUTTON2;
        return chosen < buttons.size() && buttons.at(chosen) != 0 ? buttons.at(chosen) : buttons[0];
    };
    return guarded(0, answer, "MessageBox");
}

/// The device has one mode.
template <class Mode>
BOOL displaySettings(DWORD number, Mode* mode) {
    const auto describe = [&] {
        if (number != 0 && number != ENUM_CURRENT_SETTINGS && number != ENUM_REGISTRY_SETTINGS) {
            return false;
        }
        const GDIINFO& info = screenLikeness().info;
        at(mode).dmFields = DM_BITSPERPEL | DM_PELSWIDTH | DM_PELSHEIGHT | DM_DISPLAYFREQUENCY;
        mode->dmBitsPerPel = info.cBitsPixel * info.cPlanes;
        mode->dmPelsWidth = info.ulHorzRes;
        mode->dmPelsHeight = info.ulVertRes;
        mode->dmDisplayFrequency = 60;
        return true;
    };
    return guarded(FALSE, describe, "EnumDisplaySettings");
}

} // namespace

const DeviceLikeness& screenLikeness() {
    if (const Desktop* desktop = Desktop::find()) {
        return desktop->screen.likeness();
    }
    static const DeviceLikeness kDib = deviceDc({})->context().likeness();
    return kDib;
}

} // namespace ddisim::win32

using namespace ddisim::win32;

// The window has no frame, caption or menu, so their sizes are 0.
int ddisim_GetSystemMetrics(int index) {
    return guarded(0, [&]() -> ULONG {
        switch (index) {
        case SM_CXSCREEN:
        case SM_CXFULLSCREEN:
            return screenLikeness().info.ulHorzRes;
        case SM_CYSCREEN:
        case SM_CYFULLSCREEN:
            return screenLikeness().info.ulVertRes;
        case SM_CXICON:
        case SM_CYICON:
            return 32;
        default:
            return index == SM_MOUSEPRESENT;
        }
    });
}

BOOL EnumDisplaySettingsA(LPCSTR /*device*/, DWORD number, DEVMODEA* mode) {
    return displaySettings(number, mode);
}

BOOL EnumDisplaySettingsW(LPCWSTR /*device*/, DWORD number, DEVMODEW* mode) {
    return displaySettings(number, mode);
}

int ddisim_MessageBoxA(HWND /*window*/, LPCSTR text, LPCSTR caption, UINT type) {
    return messageBox(text, caption, type);
}

int ddisim_MessageBoxW(HWND /*window*/, LPCWSTR text, LPCWSTR caption, UINT type) {
    return messageBox(text, caption, type);
}

VOID ddisim_OutputDebugStringA(LPCSTR text) {
    guarded(FALSE, [&] { fmt::print(stderr, "{}", textOf(text)); });
}

VOID ddisim_OutputDebugStringW(LPCWSTR text) {
    guarded(FALSE, [&] { fmt::print(stderr, "{}", textOf(text)); });
}

HMODULE GetModuleHandleA(LPCSTR name) {
    return name == nullptr ? someHandle<HMODULE>() : nullptr;
}

HMODULE GetModuleHandleW(LPCWSTR name) {
    return name == nullptr ? someHandle<HMODULE>() : nullptr;
}

HICON LoadIconA(HINSTANCE /*instance*/, LPCSTR /*name*/) {
    return someHandle<HICON>();
}

HICON LoadIconW(HINSTANCE /*instance*/, LPCWSTR /*name*/) {
    return someHandle<HICON>();
}

HCURSOR LoadCursorA(HINSTANCE /*instance*/, LPCSTR /*name*/) {
    return someHandle<HCURSOR>();
}

HCURSOR LoadCursorW(HINSTANCE /*instance*/, LPCWSTR /*name*/) {
    return someHandle<HCURSOR>();
}

HCURSOR SetCursor(HCURSOR cursor) {
    return guarded(HCURSOR{}, [&] { return std::exchange(Desktop::current().cursor, cursor); });
}

int ddisim_ShowCursor(BOOL show) {
    return guarded(0, [&] { return Desktop::current().cursorCount += show ? 1 : -1; });
}

BOOL ddisim_MessageBeep(UINT /*type*/) {
    return TRUE;
}
