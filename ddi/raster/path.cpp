#include "raster/path.hpp"

#include "raster/limits.hpp"

#include <ddisim/error.hpp>

#include <limits>

namespace ddisim {

void refusePathSize() {
    throw Error(
        "the path would pass the limit of 16 million points, dashing and widening included");
}

void Path::closeFigure() {
    if (open_) {
        records_.back().flags |= PD_CLOSEFIGURE;
        ++curves_;
        moveTo(figureStart_);
    }
}

void Path::addPolygon(std::span<const FixPoint> corners) {
    moveTo(corners.front());
    linesTo(corners.subspan(1));
    closeFigure();
}

void Path::addRecord(FLONG flags, std::span<const FixPoint> points) {
    if ((flags & PD_BEGINSUBPATH) != 0 && !points.empty()) {
        moveTo(points.front());
        points = points.subspan(1);
    }
    add(points, flags & PD_BEZIERS);
    if ((flags & PD_CLOSEFIGURE) != 0) {
        closeFigure();
    }
}

Path::Mark Path::mark() const {
    return {points_.size(), records_.size(), empty() ? Record() : records_.back(),
            current_,       figureStart_,    curves_,
            open_,          curved_};
}

void Path::rollBack(const Mark& mark) {
    points_.resize(mark.points);
    records_.resize(mark.records);
    if (!empty()) {
        records_.back() = mark.last;
    }
    current_ = mark.current;
    figureStart_ = mark.figureStart;
    curves_ = mark.curves;
    open_ = mark.open;
    curved_ = mark.curved;
}

RECTFX Path::fixBounds() const {
    if (empty()) {
        return {};
    }
    FIX left = points_.front().x;
    FIX top = points_.front().y;
    FIX right = left;
    FIX bottom = top;
    for (const FixPoint& point : points_) {
        left = std::min(left, point.x);
        top = std::min(top, point.y);
        right = std::max(right, point.x);
        bottom = std::max(bottom, point.y);
    }
    constexpr FIX kLast = std::numeric_limits<FIX>::max() - 1;
    return {left, top, std::min(right, kLast) + 1, std::min(bottom, kLast) + 1};
}

Rect Path::pixelBounds() const {
    if (empty()) {
        return {};
    }
    const RECTFX fix = fixBounds();
    return {FXTOLFLOOR(fix.xLeft), FXTOLFLOOR(fix.yTop), ceilToPixel(fix.xRight - 1) + 1,
            ceilToPixel(fix.yBottom - 1) + 1};
}

} // namespace ddisim
