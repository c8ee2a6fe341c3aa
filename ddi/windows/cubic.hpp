#pragma once

#include "wide/curve_view.hpp"
#include "windows/arithmetic.hpp"

#include <array>

namespace ddisim::windows {

using Controls = std::array<WideFix, 4>;

/// Appends the ends of the lines that stand for a cubic, to within about 2/3 pixel. A stretch that
/// lies wholly outside `view` is one line.
void flattenCubic(const Controls& cubic, const CurveView& view, Corners& ends);

} // namespace ddisim::windows
