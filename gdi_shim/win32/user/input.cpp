#include "win32/user/input.hpp"

#include "support/text.hpp"

#include <ddisim/error.hpp>
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <iterator>
#include <sstream>

namespace ddisim::win32 {
namespace {

struct KeyCap {
    std::string name;
    BYTE code;
    char plain = 0;
    char shifted = 0;
};

const std::vector<KeyCap>& keyCaps() {
    static const std::vector<KeyCap> kCaps = [] {
        std::vector<KeyCap> caps{{"Space", VK_SPACE, ' ', ' '},
                                 {"Enter", VK_RETURN, '\r', '\r'},
                                 {"Return", VK_RETURN},
                                 {"Tab", VK_TAB, '\t', '\t'},
                                 {"Escape", VK_ESCAPE, '\x1B', '\x1B'},
                                 {"Esc", VK_ESCAPE},
                                 {"Backspace", VK_BACK, '\b', '\b'},
                                 {"Back", VK_BACK},
                                 {"Left", VK_LEFT},
                                 {"Right", VK_RIGHT},
                                 {"Up", VK_UP},
                                 {"Down", VK_DOWN},
                                 {"Home", VK_HOME},
                                 {"End", VK_END},
                                 {"PageUp", VK_PRIOR},
                                 {"PageDown", VK_NEXT},
                                 {"Insert", VK_INSERT},
                                 {"Delete", VK_DELETE},
                                 {"Pause", VK_PAUSE},
                                 {"Shift", VK_SHIFT},
                                 {"Ctrl", VK_CONTROL},
                                 {"Control", VK_CONTROL},
                                 {"Semicolon", VK_OEM_1, ';', ':'},
                                 {"=", VK_OEM_PLUS, '=', '+'},
                                 {",", VK_OEM_COMMA, ',', '<'},
                                 {"-", VK_OEM_MINUS, '-', '_'},
                                 {".", VK_OEM_PERIOD, '.', '>'},
                                 {"/", VK_OEM_2, '/', '?'},
                                 {"`", VK_OEM_3, '`', '~'},
                                 {"[", VK_OEM_4, '[', '{'},
                                 {"\\", VK_OEM_5, '\\', '|'},
                                 {"]", VK_OEM_6, ']', '}'},
                                 {"'", VK_OEM_7, '\'', '"'},
                                 {"Add", VK_ADD, '+', '+'},
                                 {"Subtract", VK_SUBTRACT, '-', '-'}};
        for (char c = 'A'; c <= 'Z'; ++c) {
            caps.push_back({{c}, static_cast<BYTE>(c), lowerCase(c), c});
        }
        for (char c = '0'; c <= '9'; ++c) {
            caps.push_back({{c}, static_cast<BYTE>(c), c, ")!@#$%^&*("[c - '0']});
        }
        for (int number = 1; number <= 12; ++number) {
            caps.push_back({fmt::format("F{}", number), static_cast<BYTE>(VK_F1 + number - 1)});
        }
        return caps;
    }();
    return kCaps;
}

/// The keys to hold for "A", "Ctrl+Z" or "?", in order.
std::vector<BYTE> chordOf(std::string_view name) {
    if (const std::size_t plus = name.find('+', 1); plus < name.size() - 1) {
        std::vector<BYTE> keys = chordOf(name.substr(0, plus));
        std::ranges::copy(chordOf(name.substr(plus + 1)), std::back_inserter(keys));
        return keys;
    }
    for (const KeyCap& cap : keyCaps()) {
        if (equalIgnoringCase(cap.name, name)) {
            return {cap.code};
        }
        if (name == std::string_view(&cap.shifted, 1)) {
            return {VK_SHIFT, cap.code};
        }
    }
    throw Error(fmt::format("there is no key {}; give a letter, a digit, a sign, F1 to F12, or a "
                            "name such as Left, Space, Enter or Escape",
                            quote(name)));
}

short shortIn(std::string_view word) {
    short value = 0;
    if (const auto [end, error] = std::from_chars(word.begin(), word.end(), value);
        error != std::errc() || end != word.end()) {
        throw Error(fmt::format("{} is not a whole number from -32768 to 32767", quote(word)));
    }
    return value;
}

void addKeyEvents(std::string_view verb, std::string_view name, std::vector<InputEvent>& events) {
    std::vector<BYTE> keys = chordOf(name);
    if (verb != "keyup") {
        for (const BYTE key : keys) {
            events.push_back({WM_KEYDOWN, key, true});
        }
    }
    for (; verb != "keydown" && !keys.empty(); keys.pop_back()) {
        events.push_back({WM_KEYUP, keys.back()});
    }
}

void addEvents(std::span<const std::string> words, std::vector<InputEvent>& events) {
    struct Verb {
        std::string_view name;
        std::string_view takes;
        std::vector<InputEvent> mouse = {};
    };
    constexpr InputEvent kDown{WM_LBUTTONDOWN, VK_LBUTTON, true};
    constexpr InputEvent kUp{WM_LBUTTONUP, VK_LBUTTON};
    constexpr InputEvent kRightDown{WM_RBUTTONDOWN, VK_RBUTTON, true};
    constexpr InputEvent kRightUp{WM_RBUTTONUP, VK_RBUTTON};
    const std::vector<Verb> verbs{
        {"move", "X Y", {{WM_MOUSEMOVE}}},
        {"down", "X Y", {kDown}},
        {"up", "X Y", {kUp}},
        {"click", "X Y", {kDown, kUp}},
        {"doubleclick", "X Y", {kDown, kUp, {WM_LBUTTONDBLCLK, VK_LBUTTON, true}, kUp}},
        {"rdown", "X Y", {kRightDown}},
        {"rup", "X Y", {kRightUp}},
        {"rclick", "X Y", {kRightDown, kRightUp}},
        {"wheel", "X Y DELTA", {{WM_MOUSEWHEEL}}},
        {"key", "NAME"},
        {"keydown", "NAME"},
        {"keyup", "NAME"}};
    const auto verb = std::ranges::find_if(
        verbs, [&](const Verb& each) { return equalIgnoringCase(each.name, words[0]); });
    if (verb == verbs.end()) {
        throw Error(
            fmt::format("there is no event {}; give {}", quote(words[0]), listOf(namesOf(verbs))));
    }
    if (std::ssize(words) != std::ranges::count(verb->takes, ' ') + 2) {
        throw Error(fmt::format("{} takes {}", verb->name, verb->takes));
    }
    if (verb->mouse.empty()) {
        addKeyEvents(verb->name, words[1], events);
    }
    for (InputEvent event : verb->mouse) {
        event.point = {shortIn(words[1]), shortIn(words[2])};
        event.wheel = words.size() > 3 ? shortIn(words[3]) : short{0};
        events.push_back(event);
    }
}

} // namespace

std::vector<InputEvent> inputIn(std::string_view script) {
    std::string lines(script);
    std::ranges::replace(lines, ';', '\n');
    std::istringstream stream(lines);
    std::vector<InputEvent> events;
    for (std::string line; std::getline(stream, line);) {
        std::istringstream event(line);
        const std::vector<std::string> words(std::istream_iterator<std::string>{event}, {});
        try {
            if (!words.empty()) {
                addEvents(words, events);
            }
        } catch (const Error& error) {
            throw Error(
                fmt::format("at {}: {}", quote(line.substr(line.find(words[0]))), error.what()));
        }
    }
    return events;
}

MSG InputState::apply(const InputEvent& event) {
    const bool wasDown = down_[event.key];
    toggled_[event.key] = toggled_[event.key] != (event.isDown && !wasDown);
    down_[event.key] = event.isDown;
    if (event.message <= WM_KEYLAST) {
        // A repeat count of 1. Bit 30 says that the key was down, and bit 31 that it is going up.
        const DWORD flags =
            1U | (wasDown || !event.isDown ? 1U << 30 : 0) | (event.isDown ? 0 : 1U << 31);
        return {nullptr, event.message, event.key, flags, 0, cursor_};
    }
    cursor_ = event.point;
    const int held = (down_[VK_LBUTTON] ? MK_LBUTTON : 0) | (down_[VK_RBUTTON] ? MK_RBUTTON : 0) |
                     (down_[VK_SHIFT] ? MK_SHIFT : 0) | (down_[VK_CONTROL] ? MK_CONTROL : 0);
    return {nullptr, event.message, MAKEWPARAM(held, event.wheel), MAKELPARAM(cursor_.x, cursor_.y),
            0,       cursor_};
}

SHORT InputState::keyState(int key) const {
    const auto code = static_cast<BYTE>(key);
    return static_cast<SHORT>((down_[code] ? -128 : 0) | (toggled_[code] ? 1 : 0));
}

std::optional<char> InputState::characterOf(WPARAM key) const {
    const auto cap = std::ranges::find(keyCaps(), key, &KeyCap::code);
    if (cap == keyCaps().end() || cap->plain == 0) {
        return std::nullopt;
    }
    if (down_[VK_CONTROL]) {
        return key >= 'A' && key <= 'Z' ? std::optional(static_cast<char>(key - 'A' + 1))
                                        : std::nullopt;
    }
    return down_[VK_SHIFT] ? cap->shifted : cap->plain;
}

} // namespace ddisim::win32
