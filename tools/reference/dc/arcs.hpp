// Arcs, with the tables of 32 steps that Windows has in place of true angles.
#pragma once

#include "reference/dc/frame.hpp"

namespace reference::windows {

/// The open arc between two directions. A direction (u, v) points along u half axes across and v
/// half axes up. Equal directions give a whole turn.
Figure arcBetween(const Frame& frame, Vec from, Vec to);

/// AngleArc's cubics. The angles are in degrees, and the sweep is not negative.
Figure arcSweeping(const Frame& frame, double start, double sweep);

} // namespace reference::windows
