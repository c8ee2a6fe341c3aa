#include "objects/dib.hpp"

#include "objects/packed_bits.hpp"
#include "support/checks.hpp"

#include <algorithm>

namespace ddisim {
namespace {

constexpr std::uint32_t kCoreHeaderSize = 12;
constexpr std::uint32_t kInfoHeaderSize = 40;

void checkDepth(int depth, DibHeader::Compression compression) {
    using enum DibHeader::Compression;
    const bool known = depthOf(formatOf(depth)) == depth;
    const std::array suits{known, depth == 8, depth == 4, depth == 16 || depth == 32, true, true};
    if (!suits.at(static_cast<std::size_t>(inRange(compression, None, Png, "compression")))) {
        throw CallError(fmt::format("a bitmap cannot have {} bits a pixel with compression {}",
                                    depth, static_cast<int>(compression)));
    }
}

Palette readMasks(ByteReader& info, int depth) {
    const Palette::Masks masks{info.u32(), info.u32(), info.u32()};
    if (depth == 16 && std::ranges::max(masks) > 0xFFFF) {
        throw CallError("a colour's mask is outside the pixel");
    }
    return Palette(masks, Palette::Fields::Shifted);
}

/// Entries that the bitmap does not give are black.
Palette readTable(ByteReader& info, int depth, std::uint32_t used, ColorTable kind, bool isCore) {
    std::vector<COLORREF> table(std::size_t{1} << depth);
    const std::size_t count = used == 0 ? table.size() : std::min<std::size_t>(used, table.size());
    for (COLORREF index = 0; index < count && (kind == ColorTable::None || info.left() != 0);
         ++index) {
        table[index] = kind == ColorTable::Rgb || kind == ColorTable::OfPlainBitmap
                           ? refOf(Color::hex(info.unsignedOf(isCore ? 3 : 4)))
                           : ColorRef::kPaletteIndex |
                                 (kind == ColorTable::None ? index : COLORREF{info.u16()});
    }
    return Palette(std::move(table));
}

} // namespace

ColorTable colorTableOf(std::uint32_t usage) {
    return inRange(static_cast<ColorTable>(usage), ColorTable::Rgb, ColorTable::None,
                   "use of a colour table");
}

DibHeader::DibHeader(ByteReader& info, ColorTable table) {
    const std::size_t start = info.left();
    const std::uint32_t headerSize = info.u32();
    const bool isCore = headerSize == kCoreHeaderSize;
    if (!isCore && headerSize < kInfoHeaderSize) {
        throw CallError(fmt::format("no bitmap has a header of {} bytes", headerSize));
    }
    const std::int64_t width = isCore ? info.u16() : info.i32();
    const std::int64_t height = isCore ? info.u16() : info.i32();
    const int planes = info.u16();
    const int depth = info.u16();
    std::uint32_t colorsUsed = 0;
    if (!isCore) {
        compression = static_cast<Compression>(info.u32());
        imageBytes = info.u32();
        pixelsPerMetre = {info.i32(), info.i32()};
        colorsUsed = info.u32();
        importantColors = info.u32();
    }
    checkDepth(depth, compression);
    checkBitmapSize(width, std::abs(height));
    if (planes != 1) {
        throw CallError(fmt::format("a bitmap has one plane, not {}", planes));
    }
    size = {static_cast<int>(width), static_cast<int>(std::abs(height))};
    bottomUp = height > 0;

    // The masks follow the shortest header, and are part of the longer ones.
    if (compression == Compression::BitFields) {
        format = {depth, readMasks(info, depth)};
    }
    info.take(headerSize - std::min<std::size_t>(headerSize, start - info.left()));
    if (depth > 8) { // Its table is only a hint, for a device with few colours.
        info.take(std::min<std::uint64_t>(std::uint64_t{colorsUsed} * 4, info.left()));
    }
    if (compression >= Compression::BitFields) {
        return;
    }
    if (depth == 1 && table >= ColorTable::None) {
        format = Bitmap::plainFormat(1);
        kind = Bitmap::Kind::Plain;
        return;
    }
    format = {depth, depth <= 8
                         ? readTable(info, depth, colorsUsed, table, isCore)
                         : Palette(Palette::usualFor(depth).masks(), Palette::Fields::Shifted)};
}

Bitmap DibHeader::blank() const {
    if (isCompressed()) {
        throw CallError("the bitmap is compressed, and must not be here");
    }
    return {size, format, kind, bottomUp};
}

Bitmap DibHeader::read(ByteReader bits, std::optional<std::uint32_t> rows) const {
    if (compression > Compression::BitFields) {
        return decodeImage(bits.take(bits.left()), bottomUp);
    }
    if (isCompressed()) {
        checkDecodedSize(size);
        Bitmap bitmap(size, format, kind, bottomUp);
        unpackRuns(bits, bitmap);
        return bitmap;
    }
    const std::uint32_t height =
        std::min(static_cast<std::uint32_t>(size.height), rows.value_or(UINT32_MAX));
    bits.expect(height, static_cast<std::size_t>(Bitmap::strideOf(size.width, format.depth)),
                "rows of a bitmap");
    Bitmap bitmap({size.width, static_cast<int>(height)}, format, kind, bottomUp);
    std::ranges::copy(bits.take(bitmap.bytes().size()), bitmap.bytes().begin());
    return bitmap;
}

} // namespace ddisim
