#pragma once

#include "report/html.hpp"

namespace ddisim {

/// Where one picture departs from another.
struct Difference {
    static constexpr Color kAgreed = Color::hex(0xD0D0D0);
    static constexpr Color kMissing = Color::hex(0xE0201C);
    static constexpr Color kExtra = Color::hex(0x1060F0);
    static constexpr Color kRecoloured = Color::hex(0xF0A800);

    /// A pixel is lit when it is not `background`. Past the smaller picture's edge, none is.
    Difference(const Picture& expected, const Picture& actual, Color background);

    [[nodiscard]] std::uint64_t total() const { return missing + extra + recoloured; }

    /// `marked`, with the other kinds of difference shown as agreeing.
    [[nodiscard]] Picture only(Color kind) const;

    /// "1 missing, 1 extra, 0 recoloured".
    [[nodiscard]] std::string words() const;
    /// `marked`, and each kind alone if there are several, so that nobody need tell them apart by
    /// colour.
    [[nodiscard]] std::vector<html::Panel> panels(Size pixelShape) const;

    bool sizesDiffer = false;
    std::uint64_t missing = 0;
    std::uint64_t extra = 0;
    std::uint64_t recoloured = 0;
    Picture marked; ///< In the colours above, with the pixels that agree in grey.
};

html::Panel panelOf(const std::string& caption, const Picture& picture, Size pixelShape);

/// The colour of most of the pixels, if any is.
Color backgroundColorOf(const Picture& picture);

} // namespace ddisim
