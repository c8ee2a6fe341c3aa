#include "ideal/edge_tracer.hpp"

#include "raster/limits.hpp"

namespace ddisim {

void EdgeTracer::add(const Link& link) {
    if (side_.empty()) {
        first_ = link;
    } else if (link.startTangent != last_.endTangent) {
        addJoin(link.startTangent, link.afterCorner ? pen_.join : Join::Round);
    }
    for (const auto& [point, tangent] :
         {std::pair{link.from, link.startTangent}, std::pair{link.to, link.endTangent}}) {
        side_.push_back(WideFix::nearest(point) + nib_.side(tangent));
        otherSide_.push_back(WideFix::nearest(point) - nib_.side(tangent));
    }
    if (side_.size() + otherSide_.size() > limits::kPathPoints) {
        refusePathSize();
    }
    last_ = link;
}

void EdgeTracer::addJoin(Vector out, Join join) {
    const WideFix vertex = WideFix::nearest(last_.to);
    const bool atSide = Nib::opensAtSide(last_.endTangent, out);
    nib_.addJoin(vertex, last_.endTangent, out, join, atSide ? side_ : otherSide_);

    // A turn that moves the sides by less than a pixel, as between two curves, needs no detour.
    if (length(out - last_.endTangent) * pen_.radius > 1) {
        (atSide ? otherSide_ : side_).push_back(vertex);
    }
}

void EdgeTracer::finish(bool closed) {
    if (closed) {
        addJoin(first_.startTangent, pen_.join);
    }
    std::ranges::reverse(otherSide_);
    if (closed) {
        addFigure(otherSide_);
    } else {
        nib_.addCap(WideFix::nearest(last_.to), last_.endTangent, pen_.cap, side_);
        side_.insert(side_.end(), otherSide_.begin(), otherSide_.end());
        nib_.addCap(WideFix::nearest(first_.from), -first_.startTangent, pen_.cap, side_);
    }
    addFigure(side_);
    side_.clear();
    otherSide_.clear();
}

void EdgeTracer::addFigure(Corners& corners) {
    Corners scratch;
    cutToRange(corners, scratch);
    std::vector<FixPoint> polygon(corners.size());
    std::ranges::transform(corners, polygon.begin(), &WideFix::narrowed);
    polygon.erase(std::unique(polygon.begin(), polygon.end()), polygon.end());
    if (polygon.size() > 2) {
        edge_.addPolygon(polygon);
    }
}

} // namespace ddisim
