// The mouse and the keyboard: what the user is said to do, and the messages that it makes.
#pragma once

#include <windows.h>

#include <bitset>
#include <optional>
#include <string_view>
#include <vector>

namespace ddisim::win32 {

struct InputEvent {
    UINT message;
    BYTE key = 0; ///< A VK_ code, which a button has too. It is 0 for a move.
    bool isDown = false;
    POINT point = {};
    short wheel = 0;
};

/// Reads "down 10 10; key A". Throws Error at a bad event.
std::vector<InputEvent> inputIn(std::string_view script);

/// The state that the events so far have left.
class InputState {
public:
    /// Applies an event, and gives its message but for the window and the time.
    MSG apply(const InputEvent& event);
    /// As GetKeyState gives it.
    [[nodiscard]] SHORT keyState(int key) const;
    /// What the key types now, on a keyboard of the United States.
    [[nodiscard]] std::optional<char> characterOf(WPARAM key) const;
    [[nodiscard]] POINT cursor() const { return cursor_; }

private:
    std::bitset<256> down_;
    std::bitset<256> toggled_;
    POINT cursor_{};
};

} // namespace ddisim::win32
