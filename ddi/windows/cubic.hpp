#pragma once

#include "raster/path.hpp"
#include "wide/curve_view.hpp"
#include "windows/arithmetic.hpp"

#include <array>

namespace ddisim::windows {

using Controls = std::array<WideFix, 4>;

/// Appends the ends of the lines that stand for a cubic, to within about 2/3 pixel. A stretch that
/// lies wholly outside `view` is one line.
void flattenCubic(const Controls& cubic, const CurveView& view, Corners& ends);

/// Whether one spans 1,024 pixels or more. Windows has another method for those.
bool hasLongCubic(const Path& path);

inline Controls controlsOf(std::span<const FixPoint, 4> points) {
    return {widened(points[0]), widened(points[1]), widened(points[2]), widened(points[3])};
}

} // namespace ddisim::windows
