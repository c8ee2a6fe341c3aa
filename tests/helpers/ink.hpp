// Text is checked by the box of its ink, since a glyph's pixels vary with FreeType's version.
#pragma once

#include "helpers/pixels.hpp"

#include <algorithm>

namespace ddisim::testing {

inline constexpr Color kPureRed = Color::hex(0xFF0000);
inline constexpr Color kPureGreen = Color::hex(0x00FF00);
inline constexpr Color kPureBlue = Color::hex(0x0000FF);

/// The first and the last pixel: left, top, right and bottom.
using InkBox = std::array<int, 4>;

inline InkBox boxOf(const Pixels& pixels) {
    InkBox box{1 << 20, 1 << 20, -1, -1};
    for (const reference::Pixel pixel : pixels) {
        const auto x = static_cast<int>(pixel.x);
        const auto y = static_cast<int>(pixel.y);
        box = {std::min(box[0], x), std::min(box[1], y), std::max(box[2], x), std::max(box[3], y)};
    }
    return box;
}

inline boost::test_tools::predicate_result fills(const Pixels& pixels, InkBox expected,
                                                 int within = 2) {
    const InkBox box = boxOf(pixels);
    boost::test_tools::predicate_result result(
        std::ranges::equal(box, expected, [&](int a, int b) { return std::abs(a - b) <= within; }));
    result.message() << "the ink is from " << box[0] << "," << box[1] << " to " << box[2] << ","
                     << box[3];
    return result;
}

} // namespace ddisim::testing
