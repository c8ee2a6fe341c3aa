#pragma once

#include "reference/curve.hpp"
#include "reference/nib.hpp"
#include "reference/patch.hpp"
#include "reference/wide.hpp"

namespace reference {

/// Collects the ground that a pen covers, as convex patches.
class Sweep {
public:
    Sweep(const WidePen& pen, Box box);

    const std::vector<Patch>& patches() const { return patches_; }

    /// From outside these bounds, only a mitre can reach the box.
    const Bounds& sight() const { return sight_; }

    /// Of the patches that follow.
    void setOwner(Owner owner) { owner_ = owner; }

    Pose poseAt(const Curve& curve, double t) const;

    /// Whether the pen's normal is turned visibly between the two ends of the part.
    bool turnsWithin(const Curve& curve, Interval part) const;

    /// What the normal passes over along a part of a curve.
    void addBody(const Curve& curve, Interval part);

    void addJoin(Pose arriving, Pose leaving);

    /// The cap on an end that faces along the heading.
    void addCap(Pose end, bool certain = true);

    /// A piece of no length, aligned with a device direction.
    void addDot(Vec at, Vec tangent, bool certain);

    /// All that a cap could cover, facing any way, and the pen by turning on the spot.
    void addUncertainEnd(Vec at);

private:
    bool isStraight(const Curve& curve, Interval part) const;
    void addStrip(Pose from, Pose to);
    void addSector(Vec at, Vec firstRadius, double angle, bool certain = true);
    void add(Vec at, Polygon penOffsets, bool certain = true);

    Nib nib_;
    Cap cap_;
    Join join_;
    double miterLimit_;
    Bounds sight_;
    Owner owner_;
    std::vector<Patch> patches_;
};

} // namespace reference
