#pragma once

#include "reference/wide.hpp"
#include "reference/windows_nib.hpp"
#include "reference/windows_steps.hpp"

namespace reference::windows {

/// Gives the points of one pen's caps and joins. An outline is nothing but these, end to end.
class Tracer {
public:
    explicit Tracer(const WidePen& pen) : pen_(pen), nib_(pen.width, pen.toDevice) {}

    /// From the left side to the right.
    Points startCap(const Step& step) const { return cap(step.from, step.direction, Side::Left); }
    /// From the right side to the left.
    Points endCap(const Step& step) const { return cap(step.to, step.direction, Side::Right); }
    /// In the order of travel, on either side.
    Points join(const Step& arriving, const Step& leaving, Side side) const;

private:
    /// A way round the nib at a point, from one contact to another.
    struct Turn {
        Vector centre;
        Contact from, to;
        int way;          ///< 1 in the nib's order, -1 against it
        bool betweenFeet; ///< or else between corners

        Vector start() const { return centre + (betweenFeet ? from.foot : from.corner); }
        Vector end() const { return centre + (betweenFeet ? to.foot : to.corner); }
        Turn reversed() const { return {centre, to, from, -way, betweenFeet}; }
    };

    bool isQuick() const { return pen_.join == Join::Round && pen_.cap != Cap::Flat; }
    Points cap(Vector centre, Vector direction, Side first) const;
    Vector reach(Vector direction) const;
    Points rounding(const Turn& turn) const;
    Points inside(const Turn& turn, Join kind) const;
    std::optional<Vector> rightTip(const Step& arriving, const Step& leaving) const;

    WidePen pen_;
    PolygonNib nib_;
};

} // namespace reference::windows
