#pragma once

#include "report/html.hpp"

namespace ddisim {

/// Pictures that belong together.
struct Section {
    std::string title;
    std::vector<html::Panel> panels;
    std::string note = {};
};

std::string comparisonPage(std::string_view title, const html::Verdict& verdict, const Table& table,
                           std::span<const Section> sections);

/// The samples. `stem` starts the names of the compare and explain pages beside it.
std::string galleryPage(std::span<const Section> sections, std::string_view stem);

} // namespace ddisim
