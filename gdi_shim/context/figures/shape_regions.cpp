#include "context/figures/shape_regions.hpp"

#include "context/figures/shape_rules.hpp"
#include "geometry/choice.hpp"

#include <algorithm>

namespace ddisim {
namespace {

PixelRegion filled(const Path& path, FillMode mode) {
    return PixelRegion::Inside::holding(
        rulesOf(Geometry::Windows)->regionOf(path, mode, reachOfShapes()));
}

} // namespace

void addRects(Path& path, std::span<const WorldRect> rects, const Placement& placement,
              TurnedCorners corners) {
    for (const WorldRect& given : rects) {
        if (keepsAxes(placement.transform())) {
            addPixelRect(path, placement.pixelsOf(given));
            continue;
        }
        const bool snaps =
            corners == TurnedCorners::OnPixels && placement.isWin32s() && isWhole(given);
        const auto corner = [&](double x, double y) {
            return snaps ? toFix(placement.pixelNear({x, y})) : placement({x, y});
        };
        // They must all wind the same way.
        auto [left, top, right, bottom] = placement.withinReach(given);
        if ((left < right) != (top < bottom)) {
            std::swap(top, bottom);
        }
        path.addPolygon(std::array{corner(right, top), corner(left, top), corner(left, bottom),
                                   corner(right, bottom)});
    }
}

PixelRegion regionOfRects(std::span<const WorldRect> rects, const Placement& placement,
                          TurnedCorners corners) {
    if (!keepsAxes(placement.transform())) {
        Path path;
        addRects(path, rects, placement, corners);
        return filled(path, FillMode::Winding);
    }
    Region region;
    for (const WorldRect& rect : rects) {
        region.combine(RegionOp::Or, placement.pixelsOf(rect));
    }
    return PixelRegion::Inside::holding(std::move(region));
}

std::vector<WorldRect> rectsOf(const PixelRegion& region) {
    std::vector<WorldRect> rects;
    for (const auto [left, top, right, bottom] : region.rects()) {
        rects.push_back({1.0 * left, 1.0 * top, 1.0 * right, 1.0 * bottom});
    }
    return rects;
}

PixelRegion regionOfPolygons(std::span<const std::vector<WorldPoint>> polygons, FillMode mode) {
    inRange(mode, FillMode::Alternate, FillMode::Winding, "fill mode");
    Path path;
    std::vector<FixPoint> buffer;
    const Placement identity;
    FigureBuilder builder(path, identity, buffer);
    for (const std::vector<WorldPoint>& corners : polygons) {
        if (corners.size() < 2) {
            throw CallError("a polygon needs at least 2 points");
        }
        // Windows takes the least integer for an overflow, and gives an empty region.
        if (std::ranges::min(corners, {}, &WorldPoint::y).y == std::numeric_limits<int>::min()) {
            return {};
        }
        builder.polygon(corners);
    }
    return filled(path, mode);
}

// On Windows it stops one pixel short of its box's right and bottom. The shape runs round the outer
// edges of the pixels that are left.
PixelRegion roundedRegion(const PixelRect& box, WorldPoint cornerSize) {
    const WorldRect edges{box.left - 0.5, box.top - 0.5, box.right - 1.5, box.bottom - 1.5};
    if (edges.left >= edges.right || edges.top >= edges.bottom) {
        return {};
    }
    if (cornerSize.x == 0 || cornerSize.y == 0) {
        return PixelRegion({box.left, box.top, box.right - 1, box.bottom - 1});
    }
    DrawingState state;
    state.modes.graphicsMode = GraphicsMode::Advanced;
    Path path;
    std::vector<FixPoint> buffer;
    FigureBuilder builder(path, state.placement, buffer);
    ShapeRules::windows().roundRect(
        builder, ShapeBox::of({FigureKind::RoundRect, edges, false, false, false, true}, state),
        cornerSize);
    return filled(path, FillMode::Alternate);
}

} // namespace ddisim
