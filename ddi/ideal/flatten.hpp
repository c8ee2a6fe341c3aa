#pragma once

#include "raster/path.hpp"
#include "wide/curve_view.hpp"

namespace ddisim {

/// GeometryRules::flatten(), to within kCurveTolerance of the true curve.
void flattenFinely(const Path& path, const CurveView& view, Path& flat);

} // namespace ddisim
