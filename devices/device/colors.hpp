#pragma once

#include "raster/mix.hpp"

#include <algorithm>
#include <span>

namespace ddisim {

constexpr Color colorOfRef(COLORREF ref) {
    return {GetRValue(ref), GetGValue(ref), GetBValue(ref)};
}
constexpr COLORREF refOf(Color color) {
    return RGB(color.red, color.green, color.blue);
}

/// The index of the least squared distance in RGB; the lowest, on a tie.
inline ColorValue nearestIn(std::span<const COLORREF> palette, Color color) {
    const auto distance = [color](COLORREF ref) {
        const Color entry = colorOfRef(ref);
        const int red = entry.red - color.red;
        const int green = entry.green - color.green;
        const int blue = entry.blue - color.blue;
        return red * red + green * green + blue * blue;
    };
    return static_cast<ColorValue>(std::ranges::min_element(palette, {}, distance) -
                                   palette.begin());
}

} // namespace ddisim
