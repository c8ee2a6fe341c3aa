// Text, for every way in.
#pragma once

#include "context/context.hpp"
#include "context/text/sized_font.hpp"

namespace ddisim {

/// ExtTextOut's arguments.
struct TextCall {
    WorldPoint at;
    std::u32string text = {};
    /// From each character to the next, with y upward. Without them, the font decides.
    std::vector<WorldPoint> advances = {};
    std::optional<WorldRect> opaque = {};
    std::optional<WorldRect> clip = {};
    /// A metafile's record names its own.
    std::optional<GraphicsMode> mode = {};

    /// Takes the rectangle for what the ETO_* flags say.
    void setRect(std::uint32_t options, const WorldRect& rect) {
        opaque = (options & kOpaque) != 0 ? std::optional(rect) : std::nullopt;
        clip = (options & kClipped) != 0 ? std::optional(rect) : std::nullopt;
    }
    /// Takes ETO_GLYPH_INDEX's numbers. Arial, Times New Roman and Courier New agree on those of
    /// ASCII. Any other means nothing without the font, and is left blank: then it returns false.
    bool setGlyphs(std::u16string_view indices);

    static constexpr std::uint32_t kOpaque = 0x2;
    static constexpr std::uint32_t kClipped = 0x4;
    static constexpr std::uint32_t kGlyphIndex = 0x10;
    static constexpr std::uint32_t kPairs = 0x2000; ///< ETO_PDY
};

void drawText(Context& context, const TextCall& call);

SizedFont selectedFont(const Context& context);
/// How far the text has got after each character, in logical units.
std::vector<double> textExtents(const Context& context, std::u32string_view text);

} // namespace ddisim
