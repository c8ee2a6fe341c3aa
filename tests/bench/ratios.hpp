#pragma once

#include "workloads.hpp"

#include <map>

namespace ddisim::bench {

struct Measure {
    double nanoseconds = 0; ///< For a figure, in the best repetition.
    double lit = 0;         ///< Pixels, from the first few figures.
};

/// By "WORKLOAD/PEER".
using Measures = std::map<std::string, Measure>;

/// Prints each workload's times, and its ratio beside its target. Returns false if some peer lit
/// so different a number of pixels that it cannot have done the same work.
bool printRatios(std::span<const Workload> workloads, const Measures& measures);

} // namespace ddisim::bench
