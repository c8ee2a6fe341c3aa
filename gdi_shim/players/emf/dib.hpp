#pragma once

#include "players/emf/record_reader.hpp"

#include <ddisim/picture.hpp>

#include <optional>

namespace ddisim::emf {

/// What a bitmap's colour table holds.
enum class ColorTable { Rgb, PaletteIndices, BlackAndWhite };

/// Reads the four fields that locate a brush's bitmap in its record. Nothing if it is compressed.
std::optional<Picture> readTile(RecordReader& record, ColorTable table,
                                std::span<const Color> palette);

} // namespace ddisim::emf
