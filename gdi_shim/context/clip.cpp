#include "context/clip.hpp"

#include <atomic>

namespace ddisim {

void Clip::combine(RegionOp op, const Rect& rect) {
    shown_.reset();
    if (!region_ || op == RegionOp::Copy) {
        region_ = std::make_shared<Region>(surface_);
    } else if (region_.use_count() > 1) {
        region_ = std::make_shared<Region>(*region_);
    }
    region_->combine(op, rect.intersected(surface_));
}

void Clip::combine(RegionOp op, const Region& other) {
    region_ = std::make_shared<Region>(region_ ? region_->combined(op, other)
                                               : Region(surface_).combined(op, other));
    shown_.reset();
}

void Clip::offset(Pixel by) {
    if (region_) {
        region_ = std::make_shared<Region>(region_->translated(by).intersected(surface_));
        shown_.reset();
    }
}

void Clip::reset() {
    region_.reset();
    shown_.reset();
}

void Clip::makeMeta() {
    meta_ = effective();
    reset();
}

std::shared_ptr<const Region> Clip::effective() const {
    if (region_ && meta_) {
        return std::make_shared<Region>(region_->combined(RegionOp::And, *meta_));
    }
    if (region_) {
        return region_;
    }
    return meta_ ? meta_ : std::make_shared<Region>(surface_);
}

ClipView Clip::view() {
    // One driver may serve several contexts, and cache by identity across them.
    static std::atomic<ULONG> identities = 0;
    if (!shown_) {
        shown_ = effective();
        view_ = {shown_.get(), shown_->bounds(), ++identities};
    }
    return view_;
}

} // namespace ddisim
