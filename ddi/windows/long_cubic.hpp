#pragma once

#include "windows/cubic.hpp"

namespace ddisim::windows {

/// flattenCubic() for one that spans 1,024 pixels or more.
void flattenLongCubic(const Controls& cubic, const CurveView& view, Corners& ends);

inline bool isHidden(const Controls& cubic, const CurveView& view) {
    return view.hides(
        {cubic[0].toVector(), cubic[1].toVector(), cubic[2].toVector(), cubic[3].toVector()});
}

} // namespace ddisim::windows
