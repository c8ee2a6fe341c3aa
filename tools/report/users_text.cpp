#include "report/users_text.hpp"

#include <fmt/format.h>

#include <array>
#include <bit>

namespace ddisim {
namespace {

/// The bytes of the character that the text starts with, or 0 if that is not a printable one.
std::size_t printableLength(std::string_view text) {
    const auto first = static_cast<unsigned char>(text.front());
    const auto length = static_cast<std::size_t>(std::countl_one(first));
    if (length == 0) {
        return first >= ' ' && first != 0x7F ? 1 : 0;
    }
    if (length == 1 || length > 4 || length > text.size()) {
        return 0;
    }
    unsigned code = first & (0x7FU >> length);
    for (const char next : text.substr(1, length - 1)) {
        if ((next & 0xC0) != 0x80) {
            return 0;
        }
        code = code << 6 | static_cast<unsigned>(next & 0x3F);
    }
    constexpr std::array<unsigned, 3> kLeast{0xA0, 0x800, 0x10000};
    const bool reserved = (code >= 0xD800 && code <= 0xDFFF) || code == 0xFFFE || code == 0xFFFF;
    return code >= kLeast.at(length - 2) && code <= 0x10FFFF && !reserved ? length : 0;
}

/// Each printable character stays, and `spell` gives the text for any other byte.
template <class Spell>
std::string respelt(std::string_view text, Spell&& spell) {
    std::string result;
    while (!text.empty()) {
        const std::size_t length = printableLength(text);
        result += length != 0 ? std::string(text.substr(0, length))
                              : spell(static_cast<unsigned char>(text.front()));
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return result;
}

} // namespace

std::string printable(std::string_view text) {
    return respelt(text, [](unsigned char byte) {
        return byte == '\n' || byte == '\t' ? std::string(1, static_cast<char>(byte))
                                            : fmt::format("\\x{:02x}", byte);
    });
}

std::string shellWord(std::string_view word) {
    constexpr std::string_view kSafe =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=./,:";
    if (!word.empty() && word.find_first_not_of(kSafe) == std::string_view::npos) {
        return std::string(word);
    }
    std::string quoted;
    for (const char c : word) {
        quoted += c == '\'' ? "'\\''" : std::string(1, c);
    }
    // Only bash has a spelling for a line's end. Any shell has printf for the other bytes.
    const auto spell = [](unsigned char byte) {
        return byte == '\n' ? std::string("'$'\\n''")
                            : fmt::format("'\"$(printf '\\{:03o}')\"'", byte);
    };
    return "'" + respelt(quoted, spell) + "'";
}

std::string shellPath(std::string_view path) {
    return shellWord((path.starts_with('-') ? "./" : "") + std::string(path));
}

} // namespace ddisim
