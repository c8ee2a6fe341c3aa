#include "ideal/piece_cutter.hpp"

#include "raster/limits.hpp"

namespace ddisim {
namespace {

/// With round caps and joins a stroke holds the whole nib at every vertex, so one disc serves for
/// them all. Above this radius in pixels, a disc costs more than the wedge that a join needs.
constexpr double kLargestDisc = 24;

} // namespace

PieceCutter::PieceCutter(const WidePen& pen, const Rect& view, Buffers& buffers, PieceSink& sink)
    : pen_(pen), nib_(pen, Box::of(view)), viewLow_(WideFix::nearest(Box::of(view).low)),
      viewHigh_(WideFix::nearest(Box::of(view).high)),
      reach_(WideFix::nearest({pen.reach(), pen.reach()})), buffers_(buffers), sink_(sink),
      usesDisc_(pen.allRound() && pen.radius <= kLargestDisc) {
    if (usesDisc_ && buffers.discNib != pen.penToDevice) {
        makeDisc();
    }
}

void PieceCutter::makeDisc() {
    Corners& rim = buffers_.corners;
    rim.clear();
    nib_.addCap({}, {1, 0}, EndCap::Round, rim);
    nib_.addCap({}, {-1, 0}, EndCap::Round, rim);
    makeConvex(rim, buffers_.scratch);
    buffers_.disc.resize(rim.size());
    std::ranges::transform(rim, buffers_.disc.begin(), &WideFix::narrowed);
    buffers_.discNib = pen_.penToDevice;
}

void PieceCutter::add(const Link& link) {
    const End from{WideFix::nearest(link.from), link.startTangent};
    if (started_) {
        addJoin(last_, from.tangent, link.afterCorner);
    } else {
        first_ = from;
        started_ = true;
    }
    last_ = {WideFix::nearest(link.to), link.endTangent};
    addBody(from, last_);
}

void PieceCutter::finish(bool closed) {
    if (closed) {
        addJoin(last_, first_.tangent, true);
    } else {
        addCap(first_.at, -first_.tangent);
        addCap(last_.at, last_.tangent);
    }
    started_ = false;
}

void PieceCutter::addBody(const End& from, const End& to) {
    const WideFix fromSide = nib_.side(from.tangent);
    const WideFix toSide = from.tangent == to.tangent ? fromSide : nib_.side(to.tangent);
    const WideFix along = to.at - from.at;
    if (fromSide == toSide) {
        const int turn = turnOf(along, fromSide);
        if (turn != 0) {
            const WideFix right = turn > 0 ? fromSide : -fromSide;
            buffers_.corners = {from.at - right, to.at - right, to.at + right, from.at + right};
            emit();
        }
        return;
    }
    const WideFix swing = toSide - fromSide;
    if (turnOf(along + swing, fromSide) * turnOf(along - swing, fromSide) < 0) {
        addTwistedBody(from.at, fromSide, to.at, toSide);
        return;
    }
    buffers_.corners = {from.at - fromSide, to.at - toSide, to.at + toSide, from.at + fromSide};
    emitHull();
}

/// On a curve tighter than the nib, the two normals cross and sweep a bow tie. Its knot is not a
/// 28.4 point, so each half takes in the four around it, and no crack opens along the normals.
void PieceCutter::addTwistedBody(WideFix from, WideFix fromSide, WideFix to, WideFix toSide) {
    const double share = cross((to - from).toVector(), toSide.toVector()) /
                         cross(fromSide.toVector(), toSide.toVector());
    const Vector toKnot = fromSide.toVector() * (std::clamp(share, -1.0, 1.0) * kFixOne);
    const WideFix low{std::llround(std::floor(toKnot.x)), std::llround(std::floor(toKnot.y))};
    const WideFix high{std::llround(std::ceil(toKnot.x)), std::llround(std::ceil(toKnot.y))};
    for (int half = 0; half < 2; ++half) {
        buffers_.corners = {from + fromSide,
                            to + toSide,
                            from + low,
                            from + high,
                            from + WideFix{low.x, high.y},
                            from + WideFix{high.x, low.y}};
        emitHull();
        fromSide = -fromSide;
        toSide = -toSide;
    }
}

void PieceCutter::addJoin(const End& in, Vector out, bool atCorner) {
    if (in.tangent == out || isHidden(in.at)) {
        return;
    }
    if (usesDisc_) {
        addDisc(in.at);
        return;
    }
    buffers_.corners = {in.at};
    nib_.addJoin(in.at, in.tangent, out, atCorner ? pen_.join : Join::Round, buffers_.corners);
    emitHull();

    // Inside a curve the normal swings on both sides. And when a turn is very slight, rounding
    // may open up the side that should have closed.
    const WideFix before = nib_.side(in.tangent);
    const WideFix after = nib_.side(out);
    if (!atCorner) {
        buffers_.corners = {in.at};
        nib_.addJoin(in.at, -in.tangent, -out, Join::Round, buffers_.corners);
        emitHull();
    } else if (std::abs(before.x - after.x) <= 1 && std::abs(before.y - after.y) <= 1) {
        const bool atSide = Nib::opensAtSide(in.tangent, out);
        buffers_.corners = {in.at, atSide ? in.at - before : in.at + before,
                            atSide ? in.at - after : in.at + after};
        emitHull();
    }
}

void PieceCutter::addCap(WideFix at, Vector outward) {
    if (pen_.cap == EndCap::Flat || isHidden(at)) {
        return;
    }
    if (usesDisc_) {
        addDisc(at);
        return;
    }
    buffers_.corners.clear();
    nib_.addCap(at, outward, pen_.cap, buffers_.corners);
    emitHull();
}

void PieceCutter::addDisc(WideFix at) {
    charge(4); // As a wedge would cost.
    sink_.addDisc(at.narrowed(), buffers_.disc);
}

/// Rounding can dent a polygon or turn it inside out. Its hull is safe both to scan as convex and
/// to fill by winding number, and those two then agree.
void PieceCutter::emitHull() {
    makeConvex(buffers_.corners, buffers_.scratch);
    if (buffers_.corners.size() >= 3) {
        emit();
    }
}

void PieceCutter::emit() {
    Corners& corners = buffers_.corners;
    WideFix low = corners.front();
    WideFix high = low;
    for (const WideFix corner : corners) {
        low = {std::min(low.x, corner.x), std::min(low.y, corner.y)};
        high = {std::max(high.x, corner.x), std::max(high.y, corner.y)};
    }
    if (isHidden(low, high)) {
        return;
    }
    if (std::max({-low.x, -low.y, high.x, high.y}) > kOutlineRange) {
        cutToRange(corners, buffers_.scratch);
        if (!corners.empty()) {
            emitHull();
        }
        return;
    }
    charge(corners.size());
    buffers_.piece.resize(corners.size());
    std::ranges::transform(corners, buffers_.piece.begin(), &WideFix::narrowed);
    sink_.addPiece(buffers_.piece);
}

void PieceCutter::charge(std::size_t points) {
    points_ += points;
    if (points_ > limits::kPathPoints) {
        refusePathSize();
    }
}

bool PieceCutter::isHidden(WideFix low, WideFix high) const {
    return high.x < viewLow_.x || high.y < viewLow_.y || low.x > viewHigh_.x || low.y > viewHigh_.y;
}

bool PieceCutter::isHidden(WideFix centre) const {
    return isHidden(centre - reach_, centre + reach_);
}

} // namespace ddisim
