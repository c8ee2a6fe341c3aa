#pragma once

#include "report/table.hpp"

#include <filesystem>

namespace ddisim {

/// The conformance kit's index.html.
struct ConformPage {
    struct Failure {
        std::string name;
        std::string rule;
        std::string fault;
        std::string scene;
        std::string command;
        std::filesystem::path
            files; ///< What its pictures' names start with. Those that exist go into the page.
    };

    [[nodiscard]] std::string html() const;

    std::string driver;
    std::string verdict;
    std::vector<std::string> warnings;
    std::vector<std::pair<std::string, Table>> devices; ///< Who drew what, under a heading.
    std::vector<Failure> failures;
};

} // namespace ddisim
