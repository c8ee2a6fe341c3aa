#include "context/state/clip.hpp"

#include "support/checks.hpp"

#include <atomic>

namespace ddisim {

void Clip::combine(RegionOp op, const PixelRegion& other, const Rect& surface) {
    if (region_) {
        region_->combine(op, other);
        return;
    }
    PixelRegion first = regionOfRect(surface);
    first.combine(op, other);
    region_ = std::move(first);
}

// What would leave the range of coordinates could never show again, and is dropped.
void Clip::offset(Pixel by) {
    if (region_) {
        const Rect range = Rect{}.inflated(limits::kCoordinate - 1);
        region_ = PixelRegion::Inside::holding(
            PixelRegion::Inside::of(*region_).translated(by).intersected(range));
    }
}

void Clip::reset() {
    region_.reset();
}

void Clip::makeMeta() {
    meta_ = both();
    reset();
}

bool Clip::isCopyOf(const Clip& other) const {
    const auto identity = [](const std::optional<PixelRegion>& region) {
        return region ? &PixelRegion::Inside::of(*region) : nullptr;
    };
    return identity(region_) == identity(other.region_) && identity(meta_) == identity(other.meta_);
}

std::optional<PixelRegion> Clip::both() const {
    std::optional<PixelRegion> both = region_ ? region_ : meta_;
    if (region_ && meta_) {
        both->combine(RegionOp::And, *meta_);
    }
    return both;
}

PixelRegion Clip::allowed(const Rect& surface) const {
    PixelRegion allowed = both().value_or(regionOfRect(surface));
    if (system_) {
        allowed.combine(RegionOp::And, *system_);
    }
    return allowed;
}

VisibleArea::VisibleArea(const Clip& clip, const Rect& surface) : region_(clip.allowed(surface)) {
    // One driver may serve several contexts, and cache by identity across them.
    static std::atomic<ULONG> identities = 0;
    Rect bounds = PixelRegion::Inside::of(region_).bounds();
    if (!surface.contains(bounds)) {
        region_ =
            PixelRegion::Inside::holding(PixelRegion::Inside::of(region_).intersected(surface));
        bounds = PixelRegion::Inside::of(region_).bounds();
    }
    view_ = {&PixelRegion::Inside::of(region_), bounds, ++identities};
}

} // namespace ddisim
