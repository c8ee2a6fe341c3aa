#pragma once

#include "objects/pen.hpp"

#include <variant>

namespace ddisim {

/// Holds the place of a font, which nothing draws with.
struct Font {};

/// What a metafile's table or a program's handle can give to SelectObject or SelectPalette. A
/// palette is shared, since it may be edited while it is selected.
using Tool = std::variant<Pen, Brush, Font, std::shared_ptr<LogicalPalette>>;

/// GetStockObject. Throws if there is none of that number.
Tool stockObject(std::uint32_t number);

} // namespace ddisim
