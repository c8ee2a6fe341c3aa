#pragma once

#include <ddisim/display.hpp>

namespace ddisim::kit {

/// A driver that was built for coverage writes its counts when it is unloaded or the process exits,
/// and a child does neither. This has it write them. Nothing of the driver may be called
/// afterwards.
void saveCoverage(const DisplayOptions& display);

} // namespace ddisim::kit
