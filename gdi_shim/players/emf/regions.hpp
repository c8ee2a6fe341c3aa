#pragma once

#include "players/emf/object_table.hpp"

namespace ddisim::emf {

/// Programs give the largest integers to mean no edge. This brings such an edge within our limit,
/// still far off.
WorldRect withinReach(WorldRect rect, const DeviceContext& dc);

/// The rectangles of a RegionData object that is `size` bytes long.
std::vector<WorldRect> readRegion(RecordReader& record, std::uint32_t size,
                                  const DeviceContext& dc);

/// Plays a record that paints a region, a rectangle or a pixel without a source bitmap. Returns
/// false for any other.
bool playPainting(RecordType type, RecordReader& record, DeviceContext& dc, ObjectTable& objects);

} // namespace ddisim::emf
