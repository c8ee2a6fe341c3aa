#pragma once

#include "kit/run/isolation.hpp"

namespace ddisim::kit {

/// The simplest trial that fails in the same way, as far as can be found in the time.
Trial shrink(Trial trial, Fault fault, const TrialSetup& setup, Seconds budget);

} // namespace ddisim::kit
