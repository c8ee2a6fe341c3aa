// What a probe draws.
#pragma once

#include "players/scene/calls.hpp"

#include <filesystem>
#include <map>

namespace ddisim::probe {

using Calls = std::vector<calls::Call>;

/// On a white surface of its own.
struct ProbeDrawing {
    std::string name;
    std::string ruleName; ///< "group/case". Several drawings may share it.
    std::string rule;
    Size size;
    Calls calls;
};

struct Selection {
    std::vector<ProbeDrawing> drawings; ///< As Win32 can be given them.
    std::map<std::string, int> leftOut; ///< By the reason.

    /// Translates it, or counts it as left out.
    void add(ProbeDrawing drawing);
};

/// Some of each of the kit's cases, and the rules that no recording has settled.
Selection kitDrawings(const std::string& filter, std::uint32_t seed);
Selection sceneDrawings(std::span<const std::string> files);

} // namespace ddisim::probe
