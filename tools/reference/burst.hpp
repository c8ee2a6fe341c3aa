// The burst-mode line algorithms in closed form. Both return their pixels in drawing order.
#pragma once

#include "reference/geometry.hpp"

namespace reference {

/// Algorithms 1 and 2: between pixel centres, the end left out, ties going toward the end.
std::vector<Pixel> bresenhamPixels(Pixel from, Pixel to);

/// Algorithm 3: between the top left corners of two pixels, starting from the left-hand one.
std::vector<Pixel> cornerPixels(Pixel from, Pixel to);

} // namespace reference
