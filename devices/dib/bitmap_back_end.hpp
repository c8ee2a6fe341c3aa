#pragma once

#include "raster/back_end.hpp"
#include "raster/bitmap.hpp"

#include <memory>

namespace ddisim {

/// Draws on packed pixels of any depth.
std::unique_ptr<BackEnd> makeBitmapBackEnd(const BitmapView& bitmap, DDISIM_COUNTERS& counters);

} // namespace ddisim
