#pragma once

#include "raster/vector.hpp"

#include <vector>

namespace ddisim {

/// How far Windows' geometry follows Windows in a stroke. GDI decides it once, and it travels in
/// the stroke's XFORMOBJ.
enum class Measure : ULONG {
    AsWindows,
    /// Win32 cannot express its transform. Lengths are Windows', but a flat pen is thickened and a
    /// long cubic is halved.
    WholeLengths,
    /// Win32 cannot express its numbers. As WholeLengths, with no rounding to whole units either.
    TrueLengths,
};

inline Measure measureOf(const XFORMOBJ* transform) {
    return transform == nullptr ? Measure::AsWindows : static_cast<Measure>(transform->ulReserved);
}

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
    Measure measure = Measure::AsWindows;
    double width = 0; ///< In world units.
    Matrix worldToDevice;
    Matrix deviceToWorld;
    Matrix penToDevice;
    Matrix deviceToPen;
    double radius = 0; ///< The nib's longer semi-axis, in pixels.

    /// Takes the pen of `attrs`, or throws if it is not a valid one.
    void assign(const LINEATTRS& attrs, const XFORML& transform, Measure howMeasured);

    [[nodiscard]] bool hasTrueLengths() const { return measure == Measure::TrueLengths; }
    [[nodiscard]] bool solid() const { return styleEnds.empty(); }
    [[nodiscard]] bool allRound() const { return cap == EndCap::Round && join == Join::Round; }

    /// How far the true stroke can lie from its path, in pixels.
    [[nodiscard]] double reach() const;
};

} // namespace ddisim
