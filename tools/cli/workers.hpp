#pragma once

#include <functional>
#include <string>
#include <vector>

namespace ddisim::cli {

struct WorkDone {
    bool succeeded = false;
    std::string bytes; ///< What the job gave, or else why it failed.
};

/// Runs jobs 0 to count - 1 on up to `workers` child processes, since a driver need not be safe on
/// threads. One that throws or crashes fails alone.
std::vector<WorkDone> inWorkers(std::size_t count, std::size_t workers,
                                const std::function<std::string(std::size_t)>& job);

} // namespace ddisim::cli
