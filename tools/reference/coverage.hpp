#pragma once

#include "reference/patch.hpp"
#include "reference/wide.hpp"

namespace reference {

/// How far, in pixels, patches may stray from the true shape.
constexpr double kPatchError = 1.0 / 256;

/// A verdict for each pixel of the box, row by row. Take the disc of the margin's radius round
/// its centre: Inside if the certain patches of one piece cover it, Outside if no patch touches it.
std::vector<Verdict> judgePixels(const std::vector<Patch>& patches, Box box);

} // namespace reference
