#pragma once

#include "device/colors.hpp"

#include <optional>

namespace ddisim {

/// A colour as a program names it. Which colour that is depends on the DC, when it draws.
struct ColorRef {
    enum class Source { Given, DcPen, DcBrush };

    static constexpr COLORREF kPaletteIndex = 0x0100'0000;
    static constexpr COLORREF kTableIndex = 0x10FF'0000;

    ColorRef(Color color) : bits(refOf(color)) {} // NOLINT(google-explicit-constructor)
    explicit ColorRef(COLORREF given, Source from = Source::Given) : bits(given), source(from) {}

    [[nodiscard]] bool isPaletteIndex() const { return (bits & kPaletteIndex) != 0; }
    /// DIBINDEX: an entry of the colour table of the bitmap that is drawn on.
    [[nodiscard]] bool isTableIndex() const { return (bits & 0xFFFF'0000) == kTableIndex; }
    [[nodiscard]] bool isPlain() const {
        return source == Source::Given && !isPaletteIndex() && !isTableIndex();
    }
    [[nodiscard]] std::uint16_t index() const { return static_cast<std::uint16_t>(bits); }

    COLORREF bits;
    Source source = Source::Given;
};

/// A ColorRef that has been looked up in a DC. Only the surface can still have a say.
struct Shade {
    Color color;
    /// On a bitmap with a colour table, this entry is meant. Elsewhere the colour is black.
    std::optional<std::uint16_t> tableIndex = {};

    bool operator==(const Shade&) const = default;
};

} // namespace ddisim
