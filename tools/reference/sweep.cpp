#include "reference/sweep.hpp"

#include "reference/coverage.hpp"

#include <numbers>

namespace reference {

using std::numbers::pi;
using std::numbers::sqrt2;

Sweep::Sweep(const WidePen& pen, Box box)
    : nib_(pen.width, pen.toDevice), cap_(pen.cap), join_(pen.join), miterLimit_(pen.miterLimit),
      sight_(Bounds{centreOf({box.left, box.top}), centreOf({box.right, box.bottom})}.grownBy(
          sqrt2 * nib_.radius() + 1)) {}

Pose Sweep::poseAt(const Curve& curve, double t) const {
    return nib_.pose(curve.pointAt(t), curve.tangentAt(t));
}

bool Sweep::turnsWithin(const Curve& curve, Interval part) const {
    const Vec change = poseAt(curve, part.to).heading - poseAt(curve, part.from).heading;
    return norm(change) * nib_.radius() > kPatchError;
}

void Sweep::addBody(const Curve& curve, Interval part) {
    // A part this brief can fail to be straight only where the pen is all but standing still.
    constexpr double kInstant = 1e-6;
    if (isStraight(curve, part)) {
        addStrip(poseAt(curve, part.from), poseAt(curve, part.to));
    } else if (part.to - part.from > kInstant) {
        addBody(curve, part.firstHalf());
        addBody(curve, part.secondHalf());
    } else {
        // The normal turns on the spot. At a cusp that is half a turn, which makes a disc.
        const Pose from = poseAt(curve, part.from);
        const Pose to = poseAt(curve, part.to);
        const double turn = angleBetween(from.heading, to.heading);
        addSector(from.at, from.normal(), turn);
        addSector(from.at, -from.normal(), turn);
        addStrip({from.at, to.heading}, to);
    }
}

// Whether both tips of the normal move evenly along straight lines.
bool Sweep::isStraight(const Curve& curve, Interval part) const {
    // Samples could miss a tiny loop or two cusps. The hull of the velocity cannot.
    constexpr double kGreatestTangent = 0.1;
    const auto velocities = curve.velocityControlsOf(part);
    for (size_t i = 0; i < velocities.size(); ++i) {
        const Vec a = nib_.toPen(velocities[i]);
        const Vec b = nib_.toPen(velocities[(i + 1) % velocities.size()]);
        if (std::abs(cross(a, b)) > kGreatestTangent * dot(a, b)) {
            return false;
        }
    }
    const Pose from = poseAt(curve, part.from);
    const Pose to = poseAt(curve, part.to);
    for (const double share : {0.25, 0.5, 0.75}) {
        const Pose pose = poseAt(curve, std::lerp(part.from, part.to, share));
        for (const double side : {-1.0, 1.0}) {
            const auto tip = [&](Pose p) { return nib_.place(p.at, side * p.normal()); };
            if (norm(tip(pose) - between(tip(from), tip(to), share)) > kPatchError) {
                return false;
            }
        }
    }
    return true;
}

// The ground between two nearby positions of the normal.
void Sweep::addStrip(Pose from, Pose to) {
    const Vec step = nib_.toPen(to.at - from.at);
    const Vec a = from.normal();
    const Vec b = to.normal();
    const double turn = cross(a, b);
    if (std::abs(cross(step, a)) < std::abs(turn) && std::abs(cross(step, b)) < std::abs(turn)) {
        // The bend is tighter than the pen, so the two normals cross and sweep a bow tie.
        const Vec knot = cross(step, b) / turn * a;
        add(from.at, {knot, a, step + b});
        add(from.at, {knot, -a, step - b});
    } else {
        add(from.at, {a, -a, step + b, step - b});
    }
}

void Sweep::addJoin(Pose arriving, Pose leaving) {
    const double turn = angleBetween(arriving.heading, leaving.heading);
    const double outerSide = turn > 0 ? -1 : 1;
    const Vec first = outerSide * arriving.normal();
    const Vec last = outerSide * leaving.normal();
    // The length of the mitre, in pen widths. One exactly at the limit is kept.
    const double miter = 1 / std::cos(turn / 2);
    if (join_ == Join::Round) {
        addSector(leaving.at, first, turn);
    } else if (join_ == Join::Miter && miter <= miterLimit_ * (1 + 1e-12)) {
        add(leaving.at, {{0, 0}, first, miter * rotated(first, turn / 2), last});
    } else {
        add(leaving.at, {{0, 0}, first, last});
    }
    // This adds no ground. It marks where the two legs meet on the inner side.
    add(leaving.at, {{0, 0}, -first}, false);
}

void Sweep::addCap(Pose end, bool certain) {
    const Vec side = end.normal();
    if (cap_ == Cap::Round) {
        addSector(end.at, -side, pi, certain);
    } else if (cap_ == Cap::Square) {
        add(end.at, {side, -side, end.heading + side, end.heading - side}, certain);
    }
}

void Sweep::addDot(Vec at, Vec tangent, bool certain) {
    const Pose pose = nib_.pose(at, tangent);
    addCap(pose, certain);
    addCap(pose.reversed(), certain);
}

void Sweep::addUncertainEnd(Vec at) {
    addSector(at, {cap_ == Cap::Square ? sqrt2 : 1, 0}, 2 * pi, false);
}

void Sweep::addSector(Vec at, Vec firstRadius, double angle, bool certain) {
    // A chord across an angle a misses its arc by less than r * a^2 / 8.
    const double greatestStep = std::sqrt(8 * kPatchError / (norm(firstRadius) * nib_.radius()));
    const int steps = 1 + static_cast<int>(std::abs(angle) / greatestStep);
    Polygon offsets{{0, 0}};
    for (int i = 0; i <= steps; ++i) {
        offsets.push_back(rotated(firstRadius, angle * i / steps));
    }
    add(at, std::move(offsets), certain);
}

void Sweep::add(Vec at, Polygon penOffsets, bool certain) {
    for (Vec& point : penOffsets) {
        point = nib_.place(at, point);
    }
    if (boundsOf(penOffsets).meets(sight_)) {
        patches_.emplace_back(std::move(penOffsets), certain, owner_);
    }
}

} // namespace reference
