#include "raster/boundary.hpp"

#include <map>

namespace ddisim {
namespace {

struct TopLeftFirst {
    bool operator()(Pixel a, Pixel b) const { return a.y != b.y ? a.y < b.y : a.x < b.x; }
};

/// Directed edges, from each start to its end, with the region on their right.
using Edges = std::multimap<Pixel, Pixel, TopLeftFirst>;

/// A pixel is on a side's boundary when its neighbour there is outside the region.
Edges edgesOf(const Region& region) {
    Edges edges;
    for (const int step : {1, -1}) {
        const Region rim = region.combined(RegionOp::Diff, region.translated({0, step}));
        rim.forEachRectIn(rim.bounds(), [&](const Rect& r) {
            if (step > 0) {
                edges.emplace(Pixel{r.left, r.top}, Pixel{r.right, r.top});
            } else {
                edges.emplace(Pixel{r.right, r.bottom}, Pixel{r.left, r.bottom});
            }
            return true;
        });
    }
    region.forEachRectIn(region.bounds(), [&](const Rect& r) {
        edges.emplace(Pixel{r.right, r.top}, Pixel{r.right, r.bottom});
        edges.emplace(Pixel{r.left, r.bottom}, Pixel{r.left, r.top});
        return true;
    });
    return edges;
}

} // namespace

Path boundaryOf(const Region& region) {
    Path boundary;
    Edges edges = edgesOf(region);
    while (!edges.empty()) {
        const Pixel start = edges.begin()->first;
        std::vector<FixPoint> corners;
        Pixel at = start;
        do {
            const Pixel end = edges.extract(at).mapped();
            // Bands cut an upright side into pieces, whose joints are not corners.
            if (corners.empty() || corners.back().x != toFix(end).x || at.x != end.x) {
                corners.push_back(toFix(at));
            }
            at = end;
        } while (at != start);
        boundary.addPolygon(corners);
    }
    return boundary;
}

} // namespace ddisim
