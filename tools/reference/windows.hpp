// Curves and wide lines as Windows approximates them, to the vertex.
#pragma once

#include "reference/geometry.hpp"
#include "reference/wide.hpp"

namespace reference::windows {

/// The path with every cubic replaced by lines, some of which may have no length.
Path flattened(const Path& path);

/// The closed polygons that GetPath gives after WidenPath, to be filled in winding mode. They may
/// repeat points. Throws on a singular transform, on a style whose lengths are all zero or too
/// short to measure a line with, and on an outline that does not fit in 28.4.
Path outlineOf(const Path& path, const WidePen& pen);

} // namespace reference::windows
