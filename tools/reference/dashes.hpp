#pragma once

#include "reference/wide.hpp"

namespace reference {

/// A stretch of a figure, as world distances from its start. It may have no length.
struct Dash {
    double from, to;
    bool certain; ///< false where the rules can be read either way
};

/// A geometric style laid along one figure. A solid pen gives a single dash.
class Dashes {
public:
    /// Distances that differ by no more than the slack are taken to be equal.
    Dashes(const WidePen& pen, double phase, double figureLength, double slack);

    /// The dashes that touch the range, cut to the figure but not to the range.
    std::vector<Dash> touching(Interval range) const;

    /// The dash that goes on to both sides of the place, if there is one.
    std::optional<Dash> through(double distance) const;

private:
    std::optional<Dash> cutToFigure(Interval dash, bool beforeFirstLap) const;

    std::vector<Interval> lap_; // the dashes of one period
    double period_ = 0;
    double phase_ = 0;
    double figureLength_;
    double slack_;
};

} // namespace reference
