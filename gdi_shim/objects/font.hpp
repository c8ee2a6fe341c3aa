#pragma once

#include <ddisim/device_context.hpp>

namespace ddisim {

using Font = DeviceContext::Font;

/// Throws unless its sizes are finite.
const Font& checkedFont(const Font& font);

/// Text as Unicode, and how many units of the call's own string each character took.
struct Characters {
    std::u32string text;
    std::vector<std::uint8_t> units;

    /// A call has an advance for each unit. This gives one for each character.
    [[nodiscard]] std::vector<WorldPoint> merged(std::span<const WorldPoint> advances) const;
};

/// Bytes in the font's character set. One that is no character becomes U+FFFD.
Characters decodeBytes(std::string_view bytes, const Font& font);
Characters decodeUtf16(std::u16string_view units);

/// Whether its bytes stand for symbols. Those reach Unicode only when they are drawn.
bool isSymbolFont(const Font& font);
/// What a character of such a font shows.
char32_t symbolOf(char32_t code, const Font& font);

} // namespace ddisim
