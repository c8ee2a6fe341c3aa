#pragma once

#include "reference/windows_vector.hpp"

namespace reference::windows {

using Cubic = std::array<Vector, 4>;

/// The edge must have controls.
Cubic cubicOf(const Edge& edge);

/// How far from the corner of an ellipse's box a control lies, along a half axis.
Vector controlInset(Vector halfAxis);

/// The ends of the lines that stand for the cubic, whose start is not among them.
Points flattenCubic(const Cubic& cubic);

} // namespace reference::windows
