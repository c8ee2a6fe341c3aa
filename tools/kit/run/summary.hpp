#pragma once

#include "kit/run/case_runner.hpp"

namespace ddisim::kit {

Results resultsOf(std::span<const CaseRunner> runners, const Options& options);

/// A line for each group of rules on each device, the first failure in full, and a count.
std::string summaryOf(std::span<const CaseRunner> runners, const Results& results,
                      const std::filesystem::path& folder);

} // namespace ddisim::kit
