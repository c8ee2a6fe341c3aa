#pragma once

#include "reference/windows_vector.hpp"

namespace reference::windows {

using Cubic = std::array<Vector, 4>;

/// The edge must have controls.
Cubic cubicOf(const Edge& edge);

/// The ends of the lines that stand for the cubic, to about 2/3 pixel. Its start is not among them.
Points flattenCubic(const Cubic& cubic);

} // namespace reference::windows
