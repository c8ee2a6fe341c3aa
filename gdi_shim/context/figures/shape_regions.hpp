// Regions that are made from shapes, with no DC. What lies over 65,536 pixels out is cut off.
#pragma once

#include "context/state/placement.hpp"
#include "objects/region.hpp"
#include "raster/path.hpp"

namespace ddisim {

/// How the corners of a turned rectangle are placed.
enum class TurnedCorners { Exact, OnPixels };

/// The union of the rectangles.
PixelRegion regionOfRects(std::span<const WorldRect> rects, const Placement& placement,
                          TurnedCorners corners = TurnedCorners::Exact);
/// The same, as a path to fill by winding.
void addRects(Path& path, std::span<const WorldRect> rects, const Placement& placement,
              TurnedCorners corners = TurnedCorners::Exact);
std::vector<WorldRect> rectsOf(const PixelRegion& region);

PixelRegion regionOfPolygons(std::span<const std::vector<WorldPoint>> polygons, FillMode mode);
/// CreateRoundRectRgn. Corners as large as the box make an ellipse.
PixelRegion roundedRegion(const PixelRect& box, WorldPoint cornerSize);

inline Rect reachOfShapes() {
    return Rect{}.inflated(limits::kShapeRegion);
}

} // namespace ddisim
