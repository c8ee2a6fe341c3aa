#pragma once

#include "raster/back_end.hpp"
#include "raster/bitmap.hpp"

#include <memory>

namespace ddisim {

/// A quicker back end for pixels that are aligned 32-bit words.
std::unique_ptr<BackEnd> makeRgb32BackEnd(const BitmapView& bitmap, DDISIM_COUNTERS& counters);

} // namespace ddisim
