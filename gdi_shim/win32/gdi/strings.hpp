// A program's strings as characters.
#pragma once

#include "objects/font.hpp"
#include "win32/kernel/errors.hpp"

namespace ddisim::win32 {

inline std::u16string unitsOf(std::span<const WCHAR> text) {
    return {text.begin(), text.end()};
}

/// A narrow string is in the font's character set.
inline Characters charactersOf(std::span<const CHAR> text, const Font& font) {
    return decodeBytes({text.data(), text.size()}, font);
}

inline Characters charactersOf(std::span<const WCHAR> text, const Font& /*font*/) {
    return decodeUtf16(unitsOf(text));
}

/// Up to its NUL, and at most `room` long. A null one is empty.
template <class Unit>
std::span<const Unit> terminated(const Unit* text, std::size_t room = SIZE_MAX) {
    std::size_t length = 0;
    while (text != nullptr && length < room && text[length] != 0) {
        ++length;
    }
    return {text, length};
}

} // namespace ddisim::win32
