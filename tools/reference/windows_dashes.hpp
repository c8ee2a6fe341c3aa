#pragma once

#include "reference/wide.hpp"
#include "reference/windows_steps.hpp"

namespace reference::windows {

/// What the pen's style leaves of a figure, starting at the phase. A solid pen leaves all of it.
std::vector<Run> dashesOf(const Run& figure, const WidePen& pen, double phase);

} // namespace reference::windows
