#pragma once

#include <ddisim/kit.hpp>

namespace ddisim::kit {

struct Options {
    std::vector<DisplayOptions> displays; ///< One for each device, all with the same driver.
    std::string filter = {}; ///< A case's name, part of some names, or a pattern with * for all.
    std::uint32_t seed = 1;
    std::uint32_t seeds = 1; ///< How many to run, from that one on.
    double timeLimit = 2;    ///< In seconds, for one drawing.
    bool strict = false;     ///< Whether what would break on Windows fails.
    /// For the report and the failures' files. With none, no failure is shrunk.
    std::filesystem::path folder = {};
    /// Is told what is being run. An empty text ends the progress.
    std::function<void(std::string_view text)> progress = {};
};

struct Report {
    bool passed = false;
    std::string summary;
    /// Draws the first failure's smallest drawing in this process, for a debugger. Empty if none
    /// failed.
    std::function<void()> replay = {};
};

/// Runs the cases, and saves index.html, junit.xml and each failure's files in the folder. Throws
/// Error if the driver cannot be enabled.
Report run(const Options& options);

/// Removes the files that an earlier run left in a folder, and no others.
void clearReport(const std::filesystem::path& folder);

} // namespace ddisim::kit
