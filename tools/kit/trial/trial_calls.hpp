#pragma once

#include "kit/trial/trial.hpp"
#include "players/scene/calls.hpp"

namespace ddisim::kit {

/// The calls that draw a trial on a cleared surface. They stop short of a stroke with a LINEATTRS,
/// and of a blt.
std::vector<calls::Call> callsOf(const Trial& trial);

} // namespace ddisim::kit
