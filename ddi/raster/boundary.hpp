#pragma once

#include "raster/path.hpp"
#include "raster/region.hpp"

namespace ddisim {

/// The closed figures round a region and its holes. Filled in either mode, they give the region.
Path boundaryOf(const Region& region);

} // namespace ddisim
