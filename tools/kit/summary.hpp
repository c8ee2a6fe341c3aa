#pragma once

#include "kit/inquiry.hpp"

namespace ddisim::kit {

/// A line for each group of rules on each device, the first failure in full, and a count.
Report summarise(std::span<const Inquiry> inquiries, const Options& options);

} // namespace ddisim::kit
