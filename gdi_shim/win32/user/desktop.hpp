// All that the window manager knows while a program runs.
#pragma once

#include "win32/program.hpp"
#include "win32/user/input.hpp"
#include "win32/user/window_surface.hpp"

#include <deque>
#include <map>

namespace ddisim::win32 {

struct WindowClass {
    std::string name;
    ATOM atom;
    bool isWide;
    UINT style;
    WNDPROC procedure;
    std::size_t extraBytes;
    HBRUSH background;
};

struct Window {
    HWND handle;
    WindowClass kind;
    std::map<int, LONG_PTR> values; ///< GetWindowLongPtr's, by their negative indices.
    std::vector<BYTE> extra;
    std::string title = {};
    /// The title and the class's name, for CREATESTRUCTW.
    std::vector<WCHAR> wideTitle = {};
    std::vector<WCHAR> wideClass = {};

    PixelRegion invalid = {};
    bool needsErasing = false;
    bool isUnerased = false; ///< WM_ERASEBKGND was declined.
    bool knowsSize = false;
    bool isDying = false;
    bool isGone = false;

    [[nodiscard]] bool isVisible() const { return (values.at(GWL_STYLE) & WS_VISIBLE) != 0; }
    /// Calls its procedure, which may do anything, even destroy it.
    LRESULT send(UINT message, WPARAM wParam = 0,
                 LPARAM lParam = 0) const; // NOLINT(modernize-use-nodiscard)
};

/// Which messages GetMessage or PeekMessage wants.
struct MessageFilter {
    HWND window = nullptr;
    UINT first = 0;
    UINT last = 0;

    [[nodiscard]] bool takes(HWND to, UINT message) const {
        return (window == nullptr || window == to) &&
               ((first == 0 && last == 0) || (message >= first && message <= last));
    }
};

struct Timer {
    HWND window;
    UINT_PTR id;
    TIMERPROC procedure;
    Milliseconds period;
    Milliseconds due;
};

/// One exists while a program with a WinMain runs. The program may be left at any call that waits,
/// with no unwinding, so no function holds a resource while it calls a window procedure.
class Desktop {
public:
    /// What the desktop asks of whoever runs the program.
    struct Host {
        std::function<void()> waited;
        std::function<void()> leave; ///< Never returns.
    };

    Desktop(DeviceContext& device, const ProgramOptions& options, Host host);
    ~Desktop();
    Desktop(const Desktop&) = delete;
    Desktop& operator=(const Desktop&) = delete;

    /// Null unless a WinMain is running.
    static Desktop* find();
    /// Fails the call if there is none.
    static Desktop& current();

    /// The one that has not been destroyed, if any.
    [[nodiscard]] Window* window();
    /// Fails the call unless the handle is that window's.
    static Window& windowOf(HWND handle);

    void post(HWND window, UINT message, WPARAM wParam, LPARAM lParam);
    void postQuit(int code) { quitCode_ = code; }
    /// The message that is next, if one is ready.
    std::optional<MSG> next(const MessageFilter& filter, bool removes);
    /// The program has found no message and waits. Makes the next thing happen.
    void wait();
    /// The program has found no message and does not wait. Gives whether to tell it so, or else
    /// makes the next thing happen.
    bool idle();

    [[nodiscard]] bool hasTakenPicture() const { return stage_ != Stage::Running; }
    [[nodiscard]] std::size_t inputLeft() const { return script_.size() + arrived_.size(); }

    WindowSurface screen;
    std::vector<WindowClass> classes;
    std::deque<Window> windows; ///< Destroyed ones stay, since their procedures may be running.
    std::vector<Timer> timers;
    InputState input;
    HWND capture = nullptr;
    HCURSOR cursor = nullptr;
    int cursorCount = 0;
    bool hasShownWindow = false;

private:
    enum class Stage { Running, Closed, ToldToQuit };

    [[nodiscard]] MSG stamped(HWND window, UINT message, WPARAM wParam, LPARAM lParam) const;
    std::optional<MSG> nextInput(const MessageFilter& filter, bool removes);
    std::optional<MSG> nextTimer(const MessageFilter& filter, bool removes);
    bool giveInput();
    bool runToNextTimer();
    void enter(Stage stage);
    void urgeToEnd();

    Host host_;
    Milliseconds end_;
    std::deque<InputEvent> script_;
    std::deque<InputEvent> arrived_;
    std::deque<MSG> posted_;
    std::optional<int> quitCode_;
    Stage stage_ = Stage::Running;
    std::int64_t idlePeeks_ = 0; ///< In this stage.
    bool idledSinceInput_ = false;
};

/// The body of a function that takes an HWND, as for guarded().
template <class Result, class Body>
Result withWindow(HWND handle, Result failure, Body&& body,
                  const char* call = __builtin_FUNCTION()) noexcept {
    return guarded(
        failure, [&] { return body(Desktop::windowOf(handle)); }, call);
}

template <class Value>
LPARAM asParameter(Value* pointer) {
    return reinterpret_cast<LPARAM>(pointer);
}

/// Sends WM_ERASEBKGND, if that is owed for the invalid region.
void eraseIfNeeded(Window& window);

} // namespace ddisim::win32
