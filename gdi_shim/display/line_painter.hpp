#pragma once

#include "display/ddi_caller.hpp"

namespace ddisim {

/// Draws cosmetic lines for a driver that has neither DrvStrokePath nor bits. GDI finds each
/// segment's pixels, and gives them to DrvPaint as a region. Returns false if the driver declines.
bool paintLines(Display& display, DdiCaller& caller, const Path& path, LINEATTRS& attrs,
                const DrawArguments& arguments);

} // namespace ddisim
