#pragma once

#include <ddisim/picture.hpp>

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

    std::uint64_t missing = 0;
    std::uint64_t extra = 0;
    std::uint64_t recoloured = 0;
    Picture marked; ///< In the colours above, with the pixels that agree in grey.
};

/// The colour of most of the pixels, if any is.
Color backgroundColorOf(const Picture& picture);

} // namespace ddisim
