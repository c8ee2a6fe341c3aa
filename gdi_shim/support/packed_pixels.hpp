#pragma once

#include <ddisim/picture.hpp>

#include <array>
#include <optional>
#include <string_view>

namespace ddisim {

/// How the pixels of a device-independent bitmap are stored. Its rows are padded to 32 bits.
struct PixelPacking {
    Size size;
    int depth = 32;
    bool bottomUp = false;
    std::vector<Color> table = {}; ///< For 8 bits and fewer.
    std::optional<std::array<std::uint32_t, 3>> masks =
        {}; ///< Red, green and blue, if not the usual.

    [[nodiscard]] int stride() const { return (size.width * depth + 31) / 32 * 4; }
};

/// `bytes` must hold every row. Throws if a mask is not one stretch of bits.
Picture unpackPixels(std::string_view bytes, const PixelPacking& packing);

} // namespace ddisim
