#pragma once

#include "report/html.hpp"

namespace ddisim {

/// The samples. `stem` starts the names of the compare and explain pages beside it.
std::string galleryPage(std::span<const html::Section> sections, std::string_view stem);

} // namespace ddisim
