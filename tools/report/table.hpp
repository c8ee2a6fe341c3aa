#pragma once

#include <string>
#include <vector>

namespace ddisim {

/// The first row is the heading.
using Table = std::vector<std::vector<std::string>>;

bool holdsNumbers(const Table& table, std::size_t column);

/// In columns, with the numbers to the right.
std::string textOf(const Table& table);

} // namespace ddisim
