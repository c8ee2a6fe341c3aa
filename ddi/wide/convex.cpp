#include "wide/convex.hpp"

namespace ddisim {

// Andrew's monotone chain: down the right side and back up the left, dropping every point at which
// the chain fails to turn clockwise.
void makeConvex(Corners& points, Corners& scratch) {
    std::ranges::sort(points,
                      [](WideFix a, WideFix b) { return a.y != b.y ? a.y < b.y : a.x < b.x; });
    scratch.clear();
    for (int side = 0; side < 2; ++side) {
        const std::size_t fixed = scratch.size() + 1;
        for (const WideFix point : points) {
            while (scratch.size() > fixed && turnOf(scratch.back() - scratch[scratch.size() - 2],
                                                    point - scratch.back()) <= 0) {
                scratch.pop_back();
            }
            scratch.push_back(point);
        }
        scratch.pop_back();
        std::ranges::reverse(points);
    }
    points.swap(scratch);
}

// Cuts at x = kOutlineRange four times, with a quarter turn after each.
void cutToRange(Corners& polygon, Corners& scratch) {
    for (int side = 0; side < 4 && !polygon.empty(); ++side) {
        scratch.clear();
        WideFix from = polygon.back();
        for (const WideFix to : polygon) {
            if ((from.x > kOutlineRange) != (to.x > kOutlineRange)) {
                const double t = static_cast<double>(kOutlineRange - from.x) /
                                 static_cast<double>(to.x - from.x);
                const std::int64_t y = from.y + roundHalfUp(t * static_cast<double>(to.y - from.y));
                scratch.push_back({-y, kOutlineRange});
            }
            if (to.x <= kOutlineRange) {
                scratch.push_back({-to.y, to.x});
            }
            from = to;
        }
        polygon.swap(scratch);
    }
}

} // namespace ddisim
