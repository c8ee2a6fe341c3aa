#pragma once

#include "raster/path.hpp"
#include "raster/region.hpp"
#include "raster/span_sink.hpp"

namespace ddisim {

/// Scan-converts the part of a path that lies in `area`. Every figure counts as closed.
void fillPath(const Path& path, FillMode mode, const Rect& area, SpanSink& sink);

Region regionOf(const Path& path, FillMode mode, const Rect& area);

} // namespace ddisim
