#pragma once

#include "raster/vector.hpp"

#include <vector>

namespace ddisim {

/// A geometric pen under a transform.
///
/// In *pen space* the nib is the unit disc. That is world space up to scale, except for a pen so
/// thin that it has been thickened to a pixel.
struct WidePen {
    EndCap cap = EndCap::Round;
    Join join = Join::Round;
    double miterLimit = 10;
    std::vector<double> styleEnds; ///< Where each entry ends over a period, in world units.
    double phase = 0;
    bool startGap = false;
    bool trueLengths =
        false;        ///< Whether Windows' geometry is to do without its rounding to whole units.
    double width = 0; ///< In world units.
    Matrix worldToDevice;
    Matrix deviceToWorld;
    Matrix penToDevice;
    Matrix deviceToPen;
    double radius = 0; ///< The nib's longer semi-axis, in pixels.

    /// Takes the pen of `attrs`, or throws if it is not a valid one.
    void assign(const LINEATTRS& attrs, const XFORML& transform, bool measuresTruly);

    [[nodiscard]] bool solid() const { return styleEnds.empty(); }
    [[nodiscard]] bool allRound() const { return cap == EndCap::Round && join == Join::Round; }

    /// How far the true stroke can lie from its path, in pixels.
    [[nodiscard]] double reach() const;
};

} // namespace ddisim
