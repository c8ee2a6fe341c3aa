#pragma once

#include "display/ddi_caller.hpp"

namespace ddisim {

/// Draws cosmetic lines for a driver that has neither DrvStrokePath nor bits. GDI finds each
/// segment's pixels, and offers them as the clip of a fill. Returns false if that is declined.
bool paintLines(Display& display, const Path& path, LINEATTRS& attrs,
                const DrawArguments& arguments,
                const std::function<bool(const DrawArguments&)>& offer);

} // namespace ddisim
