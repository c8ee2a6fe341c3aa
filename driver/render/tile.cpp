#include "render/tile.hpp"

#include "raster/bitmap.hpp"

#include <new>

namespace ddisim {

ULONG Tile::bytesFor(const SURFOBJ& pattern) {
    const auto cells = static_cast<ULONG>(pattern.sizlBitmap.cx * pattern.sizlBitmap.cy);
    return static_cast<ULONG>(sizeof(Tile) + cells * sizeof(Cell));
}

const Tile& Tile::realize(void* memory, const SURFOBJ& pattern, const SURFOBJ* mask,
                          XLATEOBJ* colors) {
    const BitmapView source = BitmapView::of(pattern);
    auto* tile = new (memory) Tile(source.size);
    auto* row = reinterpret_cast<Cell*>(tile + 1);
    for (int y = 0; y < source.size.height; ++y, row += source.size.width) {
        Cell next{0, 0, false};
        for (int x = source.size.width - 1; x >= 0; --x) {
            Cell cell{XLATEOBJ_iXlate(colors, source.at({x, y})), 1,
                      mask == nullptr || BitmapView::of(*mask).at({x, y}) != 0};
            if (cell.color == next.color && cell.foreground == next.foreground) {
                cell.repeat += next.repeat;
            }
            next = *new (row + x) Cell(cell);
        }
    }
    return *tile;
}

} // namespace ddisim
