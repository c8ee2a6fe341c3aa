#pragma once

#include "raster/bitmap.hpp"
#include "raster/rop.hpp"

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

/// Whether each of some cells is the same as the one `period` after it.
template <class Cell>
bool repeats(std::span<const Cell> cells, std::size_t period = 1) {
    return cells.size() <= period ||
           std::memcmp(cells.data(), &cells[period], cells.subspan(period).size_bytes()) == 0;
}

/// Screen::extentOtherThan() for a bitmap.
inline std::pair<int, int> extentIn(const BitmapView& bits, ColorValue value, int y) {
    const bool plain = bits.depth >= 8 && bits.at({0, y}) == value &&
                       repeats<std::uint8_t>(bits.row(y), static_cast<std::size_t>(bits.depth / 8));
    return {0, plain ? 0 : bits.size.width};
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
    /// A stretch of a row outside which every pixel has that value. It may be longer than it need
    /// be, and is empty if the whole row has. This is how a screen is searched quickly.
    [[nodiscard]] virtual std::pair<int, int> extentOtherThan(ColorValue /*value*/, int /*y*/,
                                                              int width) const {
        return {0, width};
    }
    [[nodiscard]] virtual Combiner combiner() const { return combineBits; }
    virtual void clear(Color color) = 0;
    [[nodiscard]] virtual Bytes memory() const = 0;
};

} // namespace ddisim
