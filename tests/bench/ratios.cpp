#include "ratios.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>

namespace ddisim::bench {

bool printRatios(std::span<const Workload> workloads, const Measures& measures) {
    // Cairo's thin lines are a pixel wide across their slope, so they light up to 41% more.
    constexpr double kMostDifference = 0.2;
    bool comparable = true;
    fmt::print(
        "\n| Workload | Times as fast | Target | Met | Nanoseconds a figure (pixels lit, against "
        "ours) |\n|---|--:|--:|---|---|\n");
    for (const Workload& workload : workloads) {
        const auto ours = measures.find(workload.name + "/" + workload.peers.front());
        if (ours == measures.end()) {
            continue;
        }
        std::string times =
            fmt::format("{} {:.1f}", workload.peers.front(), ours->second.nanoseconds);
        double fastest = std::numeric_limits<double>::infinity();
        for (const std::string& peer : std::span(workload.peers).subspan(1)) {
            const auto theirs = measures.find(workload.name + "/" + peer);
            if (theirs == measures.end()) {
                continue;
            }
            const double lit = theirs->second.lit / ours->second.lit;
            comparable = comparable && std::abs(lit - 1) <= kMostDifference;
            times +=
                fmt::format(", {} {:.1f} ({:.0f}%)", peer, theirs->second.nanoseconds, 100 * lit);
            if (std::ranges::count(workload.rivals, peer) != 0) {
                fastest = std::min(fastest, theirs->second.nanoseconds);
            }
        }
        if (std::isfinite(fastest)) {
            const double ratio = fastest / ours->second.nanoseconds;
            fmt::print("| {} | {:.2f} | {:.2f} | {} | {} |\n", workload.name, ratio,
                       workload.target, ratio >= workload.target ? "yes" : "NO", times);
        }
    }
    if (!comparable) {
        fmt::print(
            "Some peer lit a very different number of pixels, so its time does not count.\n");
    }
    return comparable;
}

} // namespace ddisim::bench
