// The message loop, timers, and the state of the mouse and the keys.
#include "win32/user/desktop.hpp"

#include <algorithm>
#include <utility>

using namespace ddisim::win32;

BOOL GetMessageA(LPMSG message, HWND window, UINT first, UINT last) {
    return guarded(-1, [&] {
        Desktop& desktop = Desktop::current();
        for (MSG& result = at(message);; desktop.wait()) {
            if (const std::optional<MSG> next = desktop.next({window, first, last}, true)) {
                result = *next;
                return next->message != WM_QUIT;
            }
        }
    });
}

BOOL PeekMessageA(LPMSG message, HWND window, UINT first, UINT last, UINT flags) {
    return guarded(FALSE, [&] {
        Desktop& desktop = Desktop::current();
        do {
            if (const std::optional<MSG> next =
                    desktop.next({window, first, last}, (flags & PM_REMOVE) != 0)) {
                at(message) = *next;
                return true;
            }
        } while (!desktop.idle());
        return false;
    });
}

BOOL WaitMessage() {
    return guarded(FALSE, [] {
        for (Desktop& desktop = Desktop::current(); !desktop.next({}, false);) {
            desktop.wait();
        }
    });
}

BOOL TranslateMessage(const MSG* message) {
    return guarded(FALSE, [&] {
        Desktop& desktop = Desktop::current();
        const std::optional<char> typed = desktop.input.characterOf(at(message).wParam);
        if (message->message == WM_KEYDOWN && typed) {
            desktop.post(message->hwnd, WM_CHAR, static_cast<WPARAM>(*typed), message->lParam);
        }
        return message->message == WM_KEYDOWN || message->message == WM_KEYUP;
    });
}

// A message may outlive its window.
LRESULT DispatchMessageA(const MSG* message) {
    return guarded(LRESULT{}, [&]() -> LRESULT {
        const auto [window, number, wParam, lParam, time, point] = at(message);
        if (number == WM_TIMER && lParam != 0) {
            reinterpret_cast<TIMERPROC>(lParam)(window, number, wParam, time);
            return 0;
        }
        return IsWindow(window) ? Desktop::windowOf(window).send(number, wParam, lParam) : 0;
    });
}

LRESULT SendMessageA(HWND window, UINT message, WPARAM wParam, LPARAM lParam) {
    return withWindow(window, LRESULT{},
                      [&](Window& to) { return to.send(message, wParam, lParam); });
}

LRESULT CallWindowProcA(WNDPROC procedure, HWND window, UINT message, WPARAM wParam,
                        LPARAM lParam) {
    return procedure == nullptr ? 0 : procedure(window, message, wParam, lParam);
}

BOOL PostMessageA(HWND window, UINT message, WPARAM wParam, LPARAM lParam) {
    return guarded(FALSE, [&] {
        Desktop::current().post(window == nullptr ? window : Desktop::windowOf(window).handle,
                                message, wParam, lParam);
    });
}

VOID ddisim_PostQuitMessage(int code) {
    guarded(FALSE, [&] { Desktop::current().postQuit(code); });
}

// One with no window gets a number of the system's choosing, unless it replaces another.
UINT_PTR SetTimer(HWND window, UINT_PTR id, UINT period, TIMERPROC procedure) {
    return guarded(UINT_PTR{}, [&] {
        std::vector<Timer>& timers = Desktop::current().timers;
        const auto isSame = [&](const Timer& timer) {
            return timer.window == window && timer.id == id;
        };
        if (window != nullptr) {
            Desktop::windowOf(window);
        }
        if (std::erase_if(timers, isSame) == 0 && window == nullptr) {
            for (id = 0x7FFF; std::ranges::any_of(timers, isSame);) {
                ++id;
            }
        }
        const Milliseconds every(std::max<UINT>(period, USER_TIMER_MINIMUM));
        timers.push_back({window, id, procedure, every, Clock::instance().elapsed() + every});
        return std::max<UINT_PTR>(id, 1);
    });
}

BOOL ddisim_KillTimer(HWND window, UINT_PTR id) {
    return guarded(FALSE, [&] {
        return std::erase_if(Desktop::current().timers, [&](const Timer& timer) {
            return timer.window == window && timer.id == id;
        });
    });
}

SHORT ddisim_GetKeyState(int key) {
    return Desktop::find() == nullptr ? SHORT{0} : Desktop::find()->input.keyState(key);
}

SHORT ddisim_GetAsyncKeyState(int key) {
    return static_cast<SHORT>(GetKeyState(key) < 0 ? SHRT_MIN : 0);
}

BOOL ddisim_GetCursorPos(LPPOINT point) {
    return guarded(FALSE, [&] { at(point) = Desktop::current().input.cursor(); });
}

HWND ddisim_SetCapture(HWND window) {
    return withWindow(window, HWND{}, [](Window& taker) {
        return std::exchange(Desktop::current().capture, taker.handle);
    });
}

HWND GetCapture() {
    return guarded(HWND{}, [] { return Desktop::current().capture; });
}

BOOL ddisim_ReleaseCapture() {
    return guarded(FALSE, [] {
        if (HWND holder = std::exchange(Desktop::current().capture, nullptr); IsWindow(holder)) {
            Desktop::windowOf(holder).send(WM_CAPTURECHANGED);
        }
    });
}

// The keyboard types only ASCII, so these messages are the same in both forms.

BOOL GetMessageW(LPMSG message, HWND window, UINT first, UINT last) {
    return GetMessageA(message, window, first, last);
}

BOOL PeekMessageW(LPMSG message, HWND window, UINT first, UINT last, UINT flags) {
    return PeekMessageA(message, window, first, last, flags);
}

LRESULT DispatchMessageW(const MSG* message) {
    return DispatchMessageA(message);
}

LRESULT SendMessageW(HWND window, UINT message, WPARAM wParam, LPARAM lParam) {
    return SendMessageA(window, message, wParam, lParam);
}

LRESULT CallWindowProcW(WNDPROC procedure, HWND window, UINT message, WPARAM wParam,
                        LPARAM lParam) {
    return CallWindowProcA(procedure, window, message, wParam, lParam);
}

BOOL PostMessageW(HWND window, UINT message, WPARAM wParam, LPARAM lParam) {
    return PostMessageA(window, message, wParam, lParam);
}
