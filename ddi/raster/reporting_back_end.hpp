#pragma once

#include "raster/back_end.hpp"

#include <memory>

namespace ddisim {

/// If the hardware wants to hear of runs, wraps a back end so that it is given them one at a time,
/// and each is reported. Otherwise it returns the back end itself, which then pays nothing.
std::unique_ptr<BackEnd> reportingRuns(std::unique_ptr<BackEnd> backEnd, DDISIM_HARDWARE* hardware);

} // namespace ddisim
