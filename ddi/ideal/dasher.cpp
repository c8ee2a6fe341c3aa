#include "ideal/dasher.hpp"

#include "raster/limits.hpp"

#include <limits>
#include <numbers>

namespace ddisim {
namespace {

/// The part of a link between two world distances from its start.
Link partOf(const Link& link, double begin, double end) {
    const auto tangentAt = [&](double t) {
        return link.startTangent == link.endTangent
                   ? link.startTangent
                   : normalized(lerp(link.startTangent, link.endTangent, t));
    };
    Link part = link;
    if (begin > 0 && link.length > 0) {
        const double t = std::min(begin / link.length, 1.0);
        part.from = lerp(link.from, link.to, t);
        part.startTangent = tangentAt(t);
    }
    if (end < link.length && link.length > 0) {
        const double t = std::max(end / link.length, 0.0);
        part.to = lerp(link.from, link.to, t);
        part.endTangent = tangentAt(t);
    }
    return part;
}

} // namespace

Dasher::Dasher(const WidePen& pen, const Box& view, LinkSink& next)
    : pen_(pen), view_(view.inflated(1)), next_(next), period_(pen.styleEnds.back()) {
    startAt(std::fmod(pen.phase, period_));
}

void Dasher::startAt(double position) {
    position_ = position;
    entry_ = 0;
    // An entry of no length that lies exactly here is still to come.
    while (pen_.styleEnds[entry_] <= position && entryBegin() < position) {
        ++entry_;
    }
}

void Dasher::endDash() {
    if (inDash_) {
        next_.finish(false);
        inDash_ = false;
    }
}

void Dasher::finish(bool /*closed*/) {
    endDash();
    startAt(0);
}

void Dasher::add(const Link& link) {
    const Stretch visible = visibleStretch(link);
    chargeFor(link, visible);
    // Rounding error must not decide whether a dash that ends on a vertex gets its join.
    const double slack = link.length == 0 ? 0 : 1e-12 * (link.length + position_);
    // Each end is worked out from the count of laps, so skipping laps moves no dash.
    for (double laps = 0;;) {
        const double lap = laps * period_ - position_;
        const double begin = lap + entryBegin();
        const double end = lap + pen_.styleEnds[entry_];
        const bool continues = end > link.length + slack;
        const bool startsLater = continues && begin >= link.length - slack && link.length > 0;
        if (!startsLater && (entry_ % 2 == 1) == pen_.startGap) {
            next_.add(partOf(link, begin, end));
            inDash_ = true;
        }
        if (continues) {
            position_ = link.length - lap;
            return;
        }
        endDash();
        if (++entry_ == pen_.styleEnds.size()) {
            entry_ = 0;
            const double resume = end > visible.end ? link.length : visible.begin;
            laps += 1 + (resume - end > period_ ? std::floor((resume - end) / period_) : 0);
        }
    }
}

Dasher::Stretch Dasher::visibleStretch(const Link& link) const {
    constexpr Stretch kNone{-1, -1};
    if (!Box::around(link.from)
             .with(link.to)
             .inflated(pen_.radius * std::numbers::sqrt2)
             .meets(view_)) {
        return kNone;
    }
    const double penLength = length(pen_.deviceToPen(link.to - link.from));
    if (link.startTangent != link.endTangent || penLength == 0) {
        return {0, link.length};
    }
    // In pen space, measure the view along the link and across it. The nib reaches 1 each way.
    constexpr double kFar = std::numeric_limits<double>::infinity();
    Box seen{{kFar, kFar}, {-kFar, -kFar}};
    for (const Vector corner : {view_.low, view_.high, Vector{view_.low.x, view_.high.y},
                                Vector{view_.high.x, view_.low.y}}) {
        const Vector offset = pen_.deviceToPen(corner - link.from);
        seen = seen.with({dot(link.startTangent, offset), cross(link.startTangent, offset)});
    }
    const double overhang = pen_.cap == EndCap::Flat ? 0 : 1;
    if (!seen.meets({{-overhang, -1}, {penLength + overhang, 1}})) {
        return kNone;
    }
    return {std::max((seen.low.x - overhang) / penLength, 0.0) * link.length,
            std::min((seen.high.x + overhang) / penLength, 1.0) * link.length};
}

/// Refuses a style too fine to draw before making its dashes. Each entry costs at least two points.
void Dasher::chargeFor(const Link& link, Stretch visible) {
    constexpr double kCountableLaps = 0x1p50;
    points_ +=
        2 * (visible.end - visible.begin) / period_ * static_cast<double>(pen_.styleEnds.size());
    if (points_ > limits::kPathPoints || link.length / period_ > kCountableLaps) {
        refusePathSize();
    }
}

} // namespace ddisim
