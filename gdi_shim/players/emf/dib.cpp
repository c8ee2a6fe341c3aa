#include "players/emf/dib.hpp"

#include "device/colors.hpp"
#include "engine/palette.hpp"
#include "raster/bitmap.hpp"
#include "raster/limits.hpp"

namespace ddisim::emf {
namespace {

constexpr std::uint32_t kUncompressed = 0;
constexpr std::uint32_t kBitFields = 3;

/// BITMAPINFOHEADER, or the older BITMAPCOREHEADER.
struct BitmapHeader {
    explicit BitmapHeader(Reader& info) : size(info.u32()), isCore(size == 12) {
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

Palette readPalette(Reader& info, const BitmapHeader& header, ColorTable table,
                    std::span<const Color> palette) {
    if (header.compression == kBitFields) {
        return Palette(Palette::Masks{info.u32(), info.u32(), info.u32()});
    }
    if (header.depth > 8 || (header.depth == 1 && table == ColorTable::BlackAndWhite)) {
        return Palette::usualFor(header.depth);
    }
    constexpr std::uint32_t kInfoHeaderSize = 40;
    info.take(header.size - std::min(header.size, kInfoHeaderSize));
    const std::uint32_t most = 1U << header.depth;
    std::vector<COLORREF> entries(header.colorsUsed == 0 ? most
                                                         : std::min(header.colorsUsed, most));
    for (COLORREF& entry : entries) {
        if (table == ColorTable::PaletteIndices) {
            const std::size_t index = info.u16();
            entry = refOf(index < palette.size() ? palette[index] : kBlack);
        } else {
            const std::string_view bgr = info.take(header.isCore ? 3 : 4);
            entry = RGB(bgr[2], bgr[1], bgr[0]);
        }
    }
    return Palette(std::move(entries));
}

} // namespace

std::optional<Picture> readTile(Reader& record, ColorTable table, std::span<const Color> palette) {
    const std::array fields{record.u32(), record.u32(), record.u32(), record.u32()};
    Reader info = record.part(fields[0], fields[1]);
    Reader data = record.part(fields[2], fields[3]);
    const BitmapHeader header(info);
    if (header.compression != kUncompressed && header.compression != kBitFields) {
        return std::nullopt;
    }
    if (std::ranges::count(std::array{1, 4, 8, 16, 24, 32}, header.depth) == 0) {
        throw Error(fmt::format("its bitmap has {} bits a pixel", header.depth));
    }
    limits::checkPattern(header.width, std::abs(header.height));
    const Size size{static_cast<int>(header.width), static_cast<int>(std::abs(header.height))};
    const int stride = (size.width * header.depth + 31) / 32 * 4;
    data.expect(static_cast<std::uint64_t>(size.height), static_cast<std::size_t>(stride),
                "rows of a bitmap");
    const std::string_view rows = data.take(data.left());
    std::vector<std::uint8_t> bytes(rows.begin(), rows.end());
    const BitmapView bits{bytes.data(), stride, header.depth, size};

    const Palette colors = readPalette(info, header, table, palette);
    Picture tile(size);
    for (int y = 0; y < size.height; ++y) {
        for (int x = 0; x < size.width; ++x) {
            tile.set({x, header.height > 0 ? size.height - 1 - y : y},
                     colors.colorOf(bits.at({x, y})));
        }
    }
    return tile;
}

} // namespace ddisim::emf
