// The message queue, and what happens when it is empty.
#include "win32/user/desktop.hpp"

#include <algorithm>
#include <utility>

namespace ddisim::win32 {
namespace {

Desktop* runningDesktop = nullptr;

/// A program that never waits is told this often that there is no message, and then once more for
/// each step of the time that it runs for.
constexpr std::int64_t kFreePeeks = 100;
constexpr Milliseconds kPeekStep{10};

} // namespace

LRESULT Window::send(UINT message, WPARAM wParam, LPARAM lParam) const {
    return isGone ? 0
                  : reinterpret_cast<WNDPROC>(values.at(GWLP_WNDPROC))(handle, message, wParam,
                                                                       lParam);
}

Desktop::Desktop(DeviceContext& device, const ProgramOptions& options, Host host)
    : screen(device), host_(std::move(host)), end_(options.runFor) {
    std::ranges::copy(inputIn(options.input), std::back_inserter(script_));
    runningDesktop = this;
}

Desktop::~Desktop() {
    runningDesktop = nullptr;
}

Desktop* Desktop::find() {
    return runningDesktop;
}

Desktop& Desktop::current() {
    require(runningDesktop != nullptr,
            "only a program that starts at WinMain has windows and messages",
            ERROR_CAN_NOT_COMPLETE);
    return *runningDesktop;
}

Window* Desktop::window() {
    return windows.empty() || windows.back().isGone ? nullptr : &windows.back();
}

Window& Desktop::windowOf(HWND handle) {
    Window* window = runningDesktop == nullptr ? nullptr : runningDesktop->window();
    require(window != nullptr && window->handle == handle, "there is no such window",
            ERROR_INVALID_WINDOW_HANDLE);
    return *window;
}

MSG Desktop::stamped(HWND window, UINT message, WPARAM wParam, LPARAM lParam) const {
    return {window,
            message,
            wParam,
            lParam,
            static_cast<DWORD>(Clock::instance().elapsed().count()),
            input.cursor()};
}

void Desktop::post(HWND window, UINT message, WPARAM wParam, LPARAM lParam) {
    require(posted_.size() < 10'000, "10,000 messages are waiting", ERROR_NOT_ENOUGH_QUOTA);
    posted_.push_back(stamped(window, message, wParam, lParam));
}

std::optional<MSG> Desktop::next(const MessageFilter& filter, bool removes) {
    std::optional<MSG> message;
    const auto posted = std::ranges::find_if(
        posted_, [&](const MSG& each) { return filter.takes(each.hwnd, each.message); });
    if (posted != posted_.end()) {
        message = *posted;
        if (removes) {
            posted_.erase(posted);
        }
    } else if (quitCode_) {
        message = stamped(nullptr, WM_QUIT, static_cast<WPARAM>(*quitCode_), 0);
        quitCode_ = removes ? std::nullopt : quitCode_;
    }
    if (message && message->message == WM_QUIT && removes && stage_ != Stage::ToldToQuit) {
        enter(Stage::ToldToQuit);
    }
    if (message || hasTakenPicture()) {
        return message;
    }
    if (const std::optional<MSG> event = nextInput(filter, removes)) {
        return event;
    }
    if (const Window* shown = window(); shown != nullptr && shown->invalid.rectCount() > 0 &&
                                        filter.takes(shown->handle, WM_PAINT)) {
        return stamped(shown->handle, WM_PAINT, 0, 0);
    }
    return nextTimer(filter, removes);
}

std::optional<MSG> Desktop::nextInput(const MessageFilter& filter, bool removes) {
    const Window* target = window();
    const auto found = std::ranges::find_if(arrived_, [&](const InputEvent& event) {
        return target != nullptr && filter.takes(target->handle, event.message);
    });
    if (found == arrived_.end()) {
        return std::nullopt;
    }
    InputState after = input;
    MSG message = after.apply(*found);
    if (removes) {
        input = after;
        arrived_.erase(found);
    }
    if (message.message == WM_LBUTTONDBLCLK && (target->kind.style & CS_DBLCLKS) == 0) {
        message.message = WM_LBUTTONDOWN;
    }
    return stamped(target->handle, message.message, message.wParam, message.lParam);
}

std::optional<MSG> Desktop::nextTimer(const MessageFilter& filter, bool removes) {
    const Milliseconds now = Clock::instance().elapsed();
    Timer* first = nullptr;
    for (Timer& timer : timers) {
        if (timer.due <= std::min(now, end_) && filter.takes(timer.window, WM_TIMER) &&
            (first == nullptr || timer.due < first->due)) {
            first = &timer;
        }
    }
    if (first == nullptr) {
        return std::nullopt;
    }
    if (removes) { // Ticks that the program has slept through are lost.
        first->due += ((now - first->due) / first->period + 1) * first->period;
    }
    return stamped(first->window, WM_TIMER, first->id, asParameter(first->procedure));
}

void Desktop::wait() {
    host_.waited();
    if (hasTakenPicture() || !(giveInput() || runToNextTimer())) {
        urgeToEnd();
    }
}

bool Desktop::idle() {
    host_.waited();
    const bool isRunning = !hasTakenPicture();
    const bool hasPeeks = idlePeeks_ < kFreePeeks + (isRunning ? end_ / kPeekStep : 0);
    // It gets to draw once after each event.
    if (isRunning && (idledSinceInput_ || !hasPeeks) && giveInput()) {
        return false;
    }
    if (!hasPeeks) {
        wait();
        return false;
    }
    idledSinceInput_ = true;
    Clock::instance().advanceTo((++idlePeeks_ - kFreePeeks) * kPeekStep);
    return true;
}

bool Desktop::giveInput() {
    if (script_.empty() || !screen.showsWindow()) {
        return false;
    }
    arrived_.push_back(script_.front());
    script_.pop_front();
    idledSinceInput_ = false;
    return true;
}

bool Desktop::runToNextTimer() {
    Clock& clock = Clock::instance();
    if (clock.elapsed() >= end_) {
        return false;
    }
    Milliseconds until = end_;
    for (const Timer& timer : timers) {
        until = timer.due > clock.elapsed() ? std::min(until, timer.due) : until;
    }
    clock.advanceTo(until);
    return true;
}

void Desktop::enter(Stage stage) {
    stage_ = stage;
    idlePeeks_ = 0;
    screen.freeze();
}

// First as its user would, then by WM_QUIT, and at last by force.
void Desktop::urgeToEnd() {
    if (stage_ == Stage::ToldToQuit) {
        host_.leave();
    } else if (stage_ == Stage::Running && window() != nullptr) {
        enter(Stage::Closed);
        posted_.push_back(stamped(window()->handle, WM_SYSCOMMAND, SC_CLOSE, 0));
    } else {
        enter(Stage::ToldToQuit);
        postQuit(0);
    }
}

} // namespace ddisim::win32
