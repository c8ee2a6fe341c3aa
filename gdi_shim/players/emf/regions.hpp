#pragma once

#include "players/emf/objects.hpp"

namespace ddisim::emf {

/// The rectangles of a RegionData object that is `size` bytes long.
std::vector<WorldRect> readRegion(Reader& record, std::uint32_t size);

/// Plays a record that paints a region, a rectangle or a pixel without a source bitmap. Returns
/// false for any other.
bool playPainting(Type type, Reader& record, DeviceContext& dc, Objects& objects);

} // namespace ddisim::emf
