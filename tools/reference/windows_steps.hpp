#pragma once

#include "reference/windows_vector.hpp"

namespace reference::windows {

/// One line of a flattened figure, or the part of it that lies in a dash.
struct Step {
    Vector from, to;
    Vector chord;                ///< of the whole line, even if this is only a part
    Vector direction;            ///< the chord, or at either end of a cubic the tangent
    bool continuesCubic = false; ///< whether the step before it came from the same cubic
};

/// Steps that are joined end to end: a solid figure, or a dash.
struct Run {
    std::vector<Step> steps;
    bool closed = false;
};

/// The flattened figure, less its steps of no length.
Run runOf(const Figure& figure);

} // namespace reference::windows
