#pragma once

#include "kit/case_runner.hpp"

namespace ddisim::kit {

/// A line for each group of rules on each device, the first failure in full, and a count. It also
/// writes index.html.
Report summarise(std::span<const CaseRunner> runners, const Options& options);

} // namespace ddisim::kit
