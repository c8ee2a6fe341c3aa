// The one reader of device-independent bitmaps, for metafiles and programs alike.
#pragma once

#include "objects/bitmap.hpp"
#include "support/byte_reader.hpp"

namespace ddisim {

/// What follows a DIB's header. The first three have the values of DIB_RGB_COLORS and its like.
enum class ColorTable {
    Rgb,
    PaletteIndices,
    None,
    OfPlainBitmap, ///< As a metafile stores one: with colours, unless it is monochrome.
};

/// A BITMAPINFO, checked: any kind of header, and then the masks or the colour table.
struct DibHeader {
    enum class Compression : std::uint32_t { None, Rle8, Rle4, BitFields, Jpeg, Png };

    /// Leaves `info` after the table, where a packed DIB has its bits.
    DibHeader(ByteReader& info, ColorTable table);

    [[nodiscard]] bool isCompressed() const {
        return compression != Compression::None && compression != Compression::BitFields;
    }
    /// With all its bits 0.
    [[nodiscard]] Bitmap blank() const;
    /// With `rows`, bits that are not compressed are only that many of the header's.
    [[nodiscard]] Bitmap read(ByteReader bits, std::optional<std::uint32_t> rows = {}) const;

    Size size;
    Bitmap::Kind kind = Bitmap::Kind::Section;
    bool bottomUp = true;
    PixelFormat format = Bitmap::plainFormat(32);
    Compression compression = Compression::None;
    std::uint32_t imageBytes = 0; ///< May be 0 unless it is compressed.
    Size pixelsPerMetre;
    std::uint32_t importantColors = 0;
};

ColorTable colorTableOf(std::uint32_t usage);

} // namespace ddisim
