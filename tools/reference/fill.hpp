#pragma once

#include "reference/geometry.hpp"

namespace reference {

enum class FillMode { Alternate, Winding };

/// Whether the pixel's centre is inside the path, every figure being closed. Left and top edges
/// are inside, right and bottom edges outside. Exact for lines; within 1/10000 pixel for curves.
bool isFilled(const Path& path, FillMode mode, Pixel pixel);

/// The pixels of the box that are filled, row by row. The path must have no curves.
std::vector<Pixel> filledPixels(const Path& lines, FillMode mode, Box box);

} // namespace reference
