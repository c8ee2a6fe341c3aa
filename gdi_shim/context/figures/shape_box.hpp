#pragma once

#include "context/figures/figure_builder.hpp"
#include "context/state/dc_state.hpp"
#include "windows/box.hpp"

namespace ddisim {

/// What decides a shape's box, besides the DC's state.
struct ShapeCall {
    FigureKind kind;
    WorldRect box;
    bool clockwise;
    bool whole; ///< Whether the box and the call's other lengths are whole numbers.
    bool penIsWide;
    bool inPath;
    bool radialsAreWhole = true;
};

/// Where a shape's path runs, once the edges that are left out and the pen are allowed for.
struct ShapeBox {
    enum class Fit {
        Fits,
        Empty,
        TooNarrow, ///< For its inside-frame pen, which fills the box instead.
    };

    /// Throws QuietError for an arc that Windows would fail.
    static ShapeBox of(const ShapeCall& call, const DrawingState& state);

    WorldRect given; ///< As in the call, but ordered.
    bool clockwise = false;
    Fit fit = Fit::Fits;
    bool byWindowsRules = false;

    WorldRect frame = {};           ///< In world space, for the ideal geometry.
    windows::DeviceBox device = {}; ///< For Windows' geometry.
    /// What a radial's two parts are multiplied by.
    Vector radials{1, 1};
};

} // namespace ddisim
