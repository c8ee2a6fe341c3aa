#pragma once

#include <ddisim/ddisim.hpp>

namespace ddisim::cli {

enum ExitStatus { Success = 0, CheckFailed = 1, BadInput = 2 };

/// The options that the commands share, as the user gave them.
struct CommandOptions {
    std::string file;
    std::vector<std::string> devices;
    std::vector<std::string> drivers;
    std::vector<std::string> routes;
    std::vector<std::string> geometries{"windows"};
    std::string size;
    std::optional<int> depth;
    std::vector<std::string> settings;
    std::string output;
    bool raw = false;
    bool stats = false;
    bool trace = false;

    /// Each device with each driver by each route in each geometry, in that order.
    [[nodiscard]] std::vector<DisplayOptions> displays() const;

    /// What output files are named after.
    [[nodiscard]] std::string stem() const;
};

std::string_view nameOf(Route route);
std::string_view nameOf(Geometry geometry);

} // namespace ddisim::cli
