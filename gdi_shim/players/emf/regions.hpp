#pragma once

#include "players/emf/object_table.hpp"

namespace ddisim::emf {

/// The rectangles of a RegionData object that is `size` bytes long.
std::vector<WorldRect> readRegion(RecordReader& record, std::uint32_t size);

/// Plays a record that paints a region, a rectangle or a pixel without a source bitmap. Returns
/// false for any other.
bool playPainting(RecordType type, RecordReader& record, DeviceContext& dc, ObjectTable& objects);

} // namespace ddisim::emf
