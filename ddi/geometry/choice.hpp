#pragma once

#include "wide/geometry_rules.hpp"

namespace ddisim {

std::unique_ptr<GeometryRules> rulesOf(Geometry geometry);

} // namespace ddisim
