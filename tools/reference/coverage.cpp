#include "reference/coverage.hpp"

#include <algorithm>
#include <numbers>

namespace reference {
namespace {

/// The allowed 1/8 pixel, and room for our own error.
constexpr double kRadius = 1.0 / 8 + 1.5 * kPatchError;

/// Far enough to take in the corners of the polygon that stands for the disc.
constexpr double kReach = 1.1 * kRadius;

/// Patches grow by this much, so that rounding cannot open a crack where two of them abut.
constexpr double kWeld = 1e-6;

using Patches = std::vector<const Patch*>;

/// A polygon that just holds the disc.
Polygon polygonRound(Vec centre) {
    static const Polygon kOffsets = [] {
        constexpr int kSides = 16;
        constexpr double kStep = 2 * std::numbers::pi / kSides;
        Polygon offsets;
        for (int i = 0; i < kSides; ++i) {
            offsets.push_back(rotated({kRadius / std::cos(kStep / 2), 0}, (i + 0.5) * kStep));
        }
        return offsets;
    }();
    Polygon polygon = kOffsets;
    for (Vec& corner : polygon) {
        corner = corner + centre;
    }
    return polygon;
}

Vec pointInside(const Polygon& convex) {
    Vec sum{0, 0};
    for (const Vec corner : convex) {
        sum = sum + corner;
    }
    return (1 / static_cast<double>(convex.size())) * sum;
}

/// Removes what lies beyond the welded side from a convex region, and returns it.
Polygon cutOff(Polygon& region, const HalfPlane& side) {
    const auto isBeyond = [&side](Vec point) { return side.excess(point) > kWeld; };
    if (std::ranges::none_of(region, isBeyond)) {
        return {};
    }
    Polygon kept;
    Polygon removed;
    kept.reserve(region.size() + 2);
    removed.reserve(region.size() + 2);
    Vec previous = region.back();
    for (const Vec corner : region) {
        if (isBeyond(previous) != isBeyond(corner)) {
            const double from = side.excess(previous);
            const double to = side.excess(corner);
            kept.push_back(between(previous, corner, (kWeld - from) / (to - from)));
            removed.push_back(kept.back());
        }
        (isBeyond(corner) ? removed : kept).push_back(corner);
        previous = corner;
    }
    region = std::move(kept);
    return removed;
}

/// Some patch must hold a point of the region, and the others whatever sticks out of that patch.
/// The point is sought with half the weld, so no patch is chosen again for what it left over.
bool isCovered(Polygon region, const Patches& patches) {
    const Vec point = pointInside(region);
    const auto holder = std::ranges::find_if(patches, [point](const Patch* patch) {
        return patch->isCertain() && patch->contains(point, kWeld / 2);
    });
    if (holder == patches.end()) {
        return false;
    }
    for (const HalfPlane& side : (*holder)->sides()) {
        Polygon leftOver = cutOff(region, side);
        if (!leftOver.empty() && !isCovered(std::move(leftOver), patches)) {
            return false;
        }
    }
    return true;
}

/// Each piece of a stroke is rounded to 28.4 by itself, so a crack may open between two that only
/// happen to meet, as the square caps of two dashes do across a gap of one width. A piece is one
/// leg of a dash with its caps; at a join, where no pinhole is allowed, it is the whole dash.
bool isCoveredByOnePiece(const Polygon& disc, const Patches& touching) {
    return std::ranges::any_of(touching, [&](const Patch* member) {
        Patches piece = touching;
        std::erase_if(
            piece, [&](const Patch* patch) { return !patch->owner().isSameDash(member->owner()); });
        if (member->owner().leg != Owner::kJoin) {
            std::erase_if(piece, [&](const Patch* patch) {
                return patch->owner().leg != member->owner().leg;
            });
        }
        return isCovered(disc, piece);
    });
}

Verdict judge(Vec centre, const Patches& patches) {
    const auto holdsDisc = [centre](const Patch* patch) {
        return patch->isCertain() && patch->contains(centre, -kRadius);
    };
    const auto touchesDisc = [centre](const Patch* patch) {
        return patch->isWithin(kRadius, centre);
    };
    if (std::ranges::any_of(patches, holdsDisc)) {
        return Verdict::Inside;
    }
    if (std::ranges::none_of(patches, touchesDisc)) {
        return Verdict::Outside;
    }
    const Polygon disc = polygonRound(centre);
    if (!isCovered(disc, patches)) {
        return Verdict::Margin;
    }
    Patches touching = patches;
    std::erase_if(touching,
                  [centre](const Patch* patch) { return !patch->isWithin(kReach, centre); });
    return isCoveredByOnePiece(disc, touching) ? Verdict::Inside : Verdict::Margin;
}

/// Lists, for each pixel of a row of the box, the patches that might touch its disc.
void findNeighbours(const std::vector<Patch>& patches, Box box, int y, std::vector<Patches>& row) {
    for (Patches& neighbours : row) {
        neighbours.clear();
    }
    const Bounds strip = Bounds{centreOf({box.left, y}), centreOf({box.right, y})}.grownBy(kReach);
    for (const Patch& patch : patches) {
        if (patch.bounds().meets(strip)) {
            const Interval span = patch.rowAt(y, kReach);
            const double last = std::min<double>(span.to, box.right - 1);
            for (double x = std::max<double>(std::ceil(span.from), box.left); x <= last; ++x) {
                row[static_cast<size_t>(x - box.left)].push_back(&patch);
            }
        }
    }
}

} // namespace

std::vector<Verdict> judgePixels(const std::vector<Patch>& patches, Box box) {
    std::vector<Verdict> verdicts;
    std::vector<Patches> row(static_cast<size_t>(std::max(0, box.right - box.left)));
    for (int y = box.top; y < box.bottom; ++y) {
        findNeighbours(patches, box, y, row);
        int x = box.left;
        for (const Patches& neighbours : row) {
            verdicts.push_back(judge(centreOf({x++, y}), neighbours));
        }
    }
    return verdicts;
}

} // namespace reference
