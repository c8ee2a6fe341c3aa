#pragma once

#include "raster/bitmap.hpp"
#include "raster/mix.hpp"

#include <span>
#include <vector>

namespace ddisim {

using Bytes = std::vector<std::uint8_t>;

/// Top row first, without padding.
inline Bytes packedRows(const BitmapView& bits) {
    Bytes bytes;
    bytes.reserve(bits.row(0).size() * static_cast<std::size_t>(bits.size.height));
    for (int y = 0; y < bits.size.height; ++y) {
        const std::span<const std::uint8_t> row = bits.row(y);
        bytes.insert(bytes.end(), row.begin(), row.end());
    }
    return bytes;
}

/// The host's view of whatever a driver draws on. None of this goes over a bus or is counted.
class Screen {
public:
    virtual ~Screen() = default;

    /// The value that a pen of this colour has.
    [[nodiscard]] virtual ColorValue valueOf(Color color) const = 0;
    [[nodiscard]] virtual Color colorOf(ColorValue value) const = 0;
    /// Decodes pixels from memory, rightward from `start`.
    virtual void decode(Pixel start, std::span<ColorValue> values) const = 0;
    virtual void clear(Color color) = 0;
    [[nodiscard]] virtual Bytes memory() const = 0;
};

} // namespace ddisim
