#pragma once

#include "windows/arithmetic.hpp"

#include <span>

namespace ddisim::windows {

/// One line of a flattened figure, or the part of one that is in a dash.
struct Step {
    WideFix from;
    WideFix to;
    WideFix chord;     ///< Of the whole line. Never zero.
    WideFix direction; ///< The chord, or at an end of a cubic its tangent.
    bool smooth;       ///< Whether it goes on from the last step within one cubic.
};

/// Takes figures, each of at least one step.
class FigureSink {
public:
    virtual ~FigureSink() = default;
    virtual void addFigure(std::span<const Step> steps, bool closed) = 0;
};

} // namespace ddisim::windows
