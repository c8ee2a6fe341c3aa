#pragma once

#include "players/emf/record_reader.hpp"

#include <ddisim/picture.hpp>

#include <optional>

namespace ddisim::emf {

/// What a bitmap's colour table holds.
enum class ColorTable { Rgb, PaletteIndices, BlackAndWhite };

/// An index past the end gives the first entry.
inline Color entryOf(std::span<const Color> palette, std::size_t index) {
    return palette.empty() ? kBlack : palette[index < palette.size() ? index : 0];
}

/// Reads the four fields that locate a brush's bitmap in its record. Nothing if it is compressed.
std::optional<Picture> readTile(RecordReader& record, ColorTable table,
                                std::span<const Color> palette);

} // namespace ddisim::emf
