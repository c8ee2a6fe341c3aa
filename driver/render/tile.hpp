#pragma once

#include "raster/geometry.hpp"
#include "raster/mix.hpp"

#include <span>

namespace ddisim {

/// A realized pattern brush. Its cells follow it in the one block of memory that GDI keeps for it.
class Tile {
public:
    struct Cell {
        ColorValue color;
        std::uint16_t repeat; ///< This cell and the like ones after it in the row.
        bool foreground;
    };

    static ULONG bytesFor(const SURFOBJ& pattern);
    static const Tile& realize(void* memory, const SURFOBJ& pattern, const SURFOBJ* mask,
                               XLATEOBJ* colors);

    [[nodiscard]] Size size() const { return size_; }
    [[nodiscard]] std::span<const Cell> row(int y) const {
        const auto width = static_cast<std::size_t>(size_.width);
        return {reinterpret_cast<const Cell*>(this + 1) + static_cast<std::size_t>(y) * width,
                width};
    }

private:
    explicit Tile(Size size) : size_(size) {}

    Size size_;
};

/// What an area is painted with.
struct Paint {
    ColorValue color = 0;
    const Tile* tile = nullptr; ///< Null for a solid colour.
    Pixel origin;               ///< The device pixel under the tile's top left.
    MIX mix = 0;

    /// `tile` is the brush's realization, if it is a pattern. A mix that ignores the pen may come
    /// with no brush.
    static Paint of(const BRUSHOBJ* brush, const Tile* tile, const POINTL* origin, MIX mix) {
        return {brush == nullptr ? 0 : brush->iSolidColor, tile,
                origin == nullptr ? Pixel{} : Pixel{origin->x, origin->y}, mix};
    }

    [[nodiscard]] Ink ink() const { return {color, foregroundOf(mix)}; }
    /// The tile's own pixel under one of the device's. There must be a tile.
    [[nodiscard]] Pixel placeOf(Pixel pixel) const {
        const auto wrapped = [](std::int64_t offset, int period) {
            return static_cast<int>(offset - floorDiv(offset, period) * period);
        };
        return {wrapped(std::int64_t{pixel.x} - origin.x, tile->size().width),
                wrapped(std::int64_t{pixel.y} - origin.y, tile->size().height)};
    }
    [[nodiscard]] Tile::Cell cellAt(Pixel pixel) const {
        if (tile == nullptr) {
            return {color, 1, true};
        }
        const Pixel place = placeOf(pixel);
        return tile->row(place.y)[static_cast<std::size_t>(place.x)];
    }
};

inline bool isPattern(const BRUSHOBJ* brush) {
    return brush != nullptr && brush->iSolidColor == kPatternColor;
}

} // namespace ddisim
