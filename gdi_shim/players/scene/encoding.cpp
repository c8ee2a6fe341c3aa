#include "players/scene/encoding.hpp"

#include "support/text.hpp"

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

} // namespace

std::optional<std::string> narrowedText(std::string_view bytes) {
    for (const Encoding encoding :
         std::array<Encoding, 4>{{{4, false}, {4, true}, {2, false}, {2, true}}}) {
        if (!encoding.fits(bytes)) {
            continue;
        }
        std::u32string text;
        for (std::size_t offset = 0; offset + encoding.width <= bytes.size();
             offset += encoding.width) {
            const char32_t unit = encoding.unitAt(bytes, offset);
            if (const auto pair = text.empty() ? std::nullopt : fromSurrogates(text.back(), unit)) {
                text.back() = *pair;
            } else {
                text += unit;
            }
        }
        if (bytes.size() % encoding.width != 0) {
            text += kReplacementCharacter; // So that a cut-off number is an error and not a smaller
                                           // one.
        }
        return encodeUtf8(text);
    }
    return std::nullopt;
}

} // namespace ddisim
