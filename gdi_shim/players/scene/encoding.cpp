#include "players/scene/encoding.hpp"

#include <array>

namespace ddisim {
namespace {

struct Encoding {
    std::size_t width;
    bool bigEndian;

    [[nodiscard]] char32_t unitAt(std::string_view bytes, std::size_t offset) const {
        char32_t unit = 0;
        for (std::size_t i = 0; i < width; ++i) {
            unit = unit << 8 |
                   static_cast<unsigned char>(bytes[offset + (bigEndian ? i : width - 1 - i)]);
        }
        return unit;
    }

    /// Without a mark, a scene still starts with an ASCII character.
    [[nodiscard]] bool fits(std::string_view bytes) const {
        const char32_t first = bytes.size() < width ? 0 : unitAt(bytes, 0);
        return first == 0xFEFF || (first >= '\t' && first <= '~');
    }
};

/// Only comments hold characters past 16 bits, so each of those may become any one character.
void appendUtf8(std::string& text, char32_t unit) {
    const auto put = [&](char32_t byte) { text += static_cast<char>(byte); };
    if (unit < 0x80) {
        put(unit);
    } else if (unit < 0x800) {
        put(0xC0 | unit >> 6);
        put(0x80 | (unit & 0x3F));
    } else if (unit < 0xDC00 || unit > 0xDFFF) {
        put(0xE0 | (unit >> 12 & 0x0F));
        put(0x80 | (unit >> 6 & 0x3F));
        put(0x80 | (unit & 0x3F));
    }
}

} // namespace

std::optional<std::string> narrowedText(std::string_view bytes) {
    for (const Encoding encoding :
         std::array<Encoding, 4>{{{4, false}, {4, true}, {2, false}, {2, true}}}) {
        if (!encoding.fits(bytes)) {
            continue;
        }
        std::string text;
        for (std::size_t offset = 0; offset + encoding.width <= bytes.size();
             offset += encoding.width) {
            appendUtf8(text, encoding.unitAt(bytes, offset));
        }
        if (bytes.size() % encoding.width != 0) {
            appendUtf8(text, 0xFFFD); // So that a cut-off number is an error and not a smaller one.
        }
        return text;
    }
    return std::nullopt;
}

} // namespace ddisim
