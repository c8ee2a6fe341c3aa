#pragma once

#include <array>
#include <ddisim/ddisim.hpp>

namespace ddisim::kit {

/// As the command has them, in the order of Packing.
inline constexpr std::array<std::string_view, 4> kPackingNames{"rows", "rows-lsb", "columns",
                                                               "columns-lsb"};

struct Options {
    std::vector<DisplayOptions> displays; ///< One for each device, all with the same driver.
    std::string filter; ///< Part of a case's name, or a pattern with * for all of it.
    std::uint32_t seed = 1;
    double timeLimit = 2; ///< In seconds, for one drawing.
    std::filesystem::path folder;
    /// Is told what is being run. An empty text ends the progress.
    std::function<void(std::string_view text)> progress;
};

struct Report {
    bool passed = false;
    std::string summary;
};

/// Runs the cases as Boost.Test units, and saves junit.xml and each failure's files in the folder.
/// Throws Error if the driver cannot be enabled. Boost.Test allows one run in a process.
Report run(const Options& options);

/// Each case's name and rule.
std::vector<std::pair<std::string_view, std::string_view>> listCases();

} // namespace ddisim::kit
