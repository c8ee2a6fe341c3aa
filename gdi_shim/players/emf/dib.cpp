#include "players/emf/dib.hpp"

#include "support/packed_pixels.hpp"

namespace ddisim::emf {
namespace {

constexpr std::uint32_t kUncompressed = 0;
constexpr std::uint32_t kBitFields = 3;

/// BITMAPINFOHEADER, or the older BITMAPCOREHEADER.
struct BitmapHeader {
    explicit BitmapHeader(RecordReader& info) : size(info.u32()), isCore(size == 12) {
        width = isCore ? info.u16() : info.i32();
        height = isCore ? info.u16() : info.i32();
        info.u16();
        depth = info.u16();
        if (!isCore) {
            compression = info.u32();
            info.take(12);
            colorsUsed = info.u32();
            info.u32();
        }
    }

    std::uint32_t size;
    bool isCore;
    std::int64_t width = 0;
    std::int64_t height = 0; ///< Positive when the bottom row comes first.
    int depth = 0;
    std::uint32_t compression = kUncompressed;
    std::uint32_t colorsUsed = 0;
};

void readColors(RecordReader& info, const BitmapHeader& header, ColorTable table,
                std::span<const Color> palette, PixelPacking& packing) {
    if (header.compression == kBitFields) {
        packing.masks = {info.u32(), info.u32(), info.u32()};
        return;
    }
    if (header.depth > 8 || (header.depth == 1 && table == ColorTable::BlackAndWhite)) {
        return;
    }

    constexpr std::uint32_t kInfoHeaderSize = 40;
    info.take(header.size - std::min(header.size, kInfoHeaderSize));
    const std::uint32_t most = 1U << header.depth;
    packing.table.resize(header.colorsUsed == 0 ? most : std::min(header.colorsUsed, most));
    for (Color& entry : packing.table) {
        if (table == ColorTable::PaletteIndices) {
            entry = entryOf(palette, info.u16());
        } else {
            entry = Color::hex(info.unsignedOf(header.isCore ? 3 : 4));
        }
    }
}

} // namespace

std::optional<Picture> readTile(RecordReader& record, ColorTable table,
                                std::span<const Color> palette) {
    const std::array fields{record.u32(), record.u32(), record.u32(), record.u32()};
    RecordReader info = record.part(fields[0], fields[1]);
    RecordReader data = record.part(fields[2], fields[3]);
    const BitmapHeader header(info);
    if (header.compression != kUncompressed && header.compression != kBitFields) {
        return std::nullopt;
    }
    if (std::ranges::count(std::array{1, 4, 8, 16, 24, 32}, header.depth) == 0 ||
        header.width < 1 || header.height == 0) {
        throw CallError(fmt::format("its bitmap is {}x{}, with {} bits a pixel", header.width,
                                    header.height, header.depth));
    }
    if (std::max(header.width, std::abs(header.height)) > limits::kPatternSide) {
        throw Error(
            fmt::format("its bitmap of {}x{} is outside the limit of 1 to 2,048 pixels a side",
                        header.width, std::abs(header.height)));
    }

    PixelPacking packing{
        {static_cast<int>(header.width), static_cast<int>(std::abs(header.height))},
        header.depth,
        header.height > 0};
    data.expect(static_cast<std::uint64_t>(packing.size.height),
                static_cast<std::size_t>(packing.stride()), "rows of a bitmap");
    readColors(info, header, table, palette, packing);
    return unpackPixels(data.take(data.left()), packing);
}

} // namespace ddisim::emf
