// The program that goes to Windows.
#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <string>

namespace ddisim::probe {

struct Program {
    std::string source; ///< The whole of probe.c.
    std::size_t drawings = 0;
    std::map<std::string, int> leftOut; ///< By the reason.
};

Program programOfKit(const std::string& filter, std::uint32_t seed);
Program programOfScenes(std::span<const std::string> files);

/// A 32-bit console program, built by MinGW. Throws if that is missing.
std::string executableOf(const std::string& source);

} // namespace ddisim::probe
