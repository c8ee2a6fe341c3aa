#pragma once

#include "raster/path.hpp"
#include "raster/vector.hpp"

#include <optional>

namespace ddisim {

/// GeometryRules::flatten(), to within kCurveTolerance of the true curve.
void flattenFinely(const Path& path, const std::optional<Box>& view, Path& flat);

} // namespace ddisim
