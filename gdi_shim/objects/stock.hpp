#pragma once

#include "objects/font.hpp"
#include "objects/pen.hpp"

#include <variant>

namespace ddisim {

/// What a metafile's table or a program's handle can give to SelectObject or SelectPalette. A
/// palette is shared, since it may be edited while it is selected.
using Tool = std::variant<Pen, Brush, Font, std::shared_ptr<LogicalPalette>>;

/// The one that a DC starts with.
Font systemFont();

/// GetStockObject. Throws if there is none of that number.
Tool stockObject(std::uint32_t number);

} // namespace ddisim
