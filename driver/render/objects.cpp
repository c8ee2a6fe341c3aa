#include "render/objects.hpp"

namespace ddisim {

void readPath(PATHOBJ& from, Path& to) {
    to.clear();
    forEachRecord(
        from, [&](FLONG flags, std::span<const FixPoint> points) { to.addRecord(flags, points); });
}

const Region& ClipCache::regionOf(CLIPOBJ& clip) {
    const bool seen = clip.iUniq != 0 && clip.iUniq == identity_;
    if (seen && whole_) {
        return region_;
    }
    Region region;
    std::vector<Region::Interval> band;
    Rect last;
    forEachClipRect(clip, seen, [&](const Rect& rect) {
        if (rect.top != last.top) {
            region.append(last.top, last.bottom, band);
            band.clear();
        }
        band.push_back({rect.left, rect.right});
        last = rect;
    });
    region.append(last.top, last.bottom, band);
    region_ = std::move(region);
    identity_ = clip.iUniq;
    whole_ = seen;
    return region_;
}

} // namespace ddisim
