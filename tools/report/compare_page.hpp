#pragma once

#include "report/table.hpp"

#include <ddisim/picture.hpp>

namespace ddisim {

/// One picture on the page.
struct Panel {
    std::string caption;
    std::vector<std::uint8_t> png;
    Size size;
    Size shape; ///< The picture's width and height as the device shows it, in any unit.
};

struct Section {
    std::string title;
    std::vector<Panel> panels;
};

/// A page that needs no other file. All the text given is escaped.
std::string comparisonPage(std::string_view title, std::string_view verdict, const Table& table,
                           std::span<const Section> sections);

} // namespace ddisim
