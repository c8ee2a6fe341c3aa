#include "objects/region.hpp"

#include "support/checks.hpp"

#include <algorithm>

namespace ddisim {
namespace {

void checkRegionEdge(std::int64_t edge) {
    if (edge < -limits::kCoordinate || edge >= limits::kCoordinate) {
        throw CallError(
            fmt::format("a region's edge would be at {}, outside the limit of 2^27", edge));
    }
}

} // namespace

PixelRegion::PixelRegion(const PixelRect& rect) {
    std::ranges::for_each(std::array{rect.left, rect.top, rect.right, rect.bottom},
                          checkRegionEdge);
    region_ = std::make_shared<Region>(Rect{rect.left, rect.top, rect.right, rect.bottom});
}

void PixelRegion::combine(RegionOp op, const PixelRegion& other) {
    if (checkedOp(op) == RegionOp::Copy) {
        region_ = other.region_;
    } else if (other.rectCount() <= 1 && region_.use_count() == 1) {
        region_->combine(op, other.region_->bounds());
    } else {
        region_ = std::make_shared<Region>(region_->combined(op, *other.region_));
    }
}

void PixelRegion::offset(Pixel by) {
    if (region_->empty()) {
        return;
    }
    const auto [left, top, right, bottom] = bounds();
    const std::int64_t x = by.x;
    const std::int64_t y = by.y;
    std::ranges::for_each(std::array{left + x, top + y, right + x, bottom + y}, checkRegionEdge);
    region_ = std::make_shared<Region>(region_->translated(by));
}

PixelRect PixelRegion::bounds() const {
    const auto [left, top, right, bottom] = region_->bounds();
    return {left, top, right, bottom};
}

std::size_t PixelRegion::rectCount() const {
    return region_->rectCount();
}

std::vector<PixelRect> PixelRegion::rects() const {
    std::vector<PixelRect> all;
    region_->forEachRectIn(region_->bounds(), [&](const Rect& rect) {
        all.push_back({rect.left, rect.top, rect.right, rect.bottom});
        return true;
    });
    return all;
}

bool PixelRegion::meets(const PixelRect& rect) const {
    bool met = false;
    region_->forEachRectIn({rect.left, rect.top, rect.right, rect.bottom}, [&](const Rect&) {
        met = true;
        return false;
    });
    return met;
}

bool PixelRegion::operator==(const PixelRegion& other) const {
    return *region_ == *other.region_;
}

} // namespace ddisim
