#include "reference/wide.hpp"

#include "reference/coverage.hpp"
#include "reference/dashes.hpp"
#include "reference/ruler.hpp"
#include "reference/sweep.hpp"

#include <stdexcept>

namespace reference {
namespace {

/// An edge that has some length, and the world distances along its figure that it spans.
struct Leg {
    Curve curve;
    Ruler ruler;
    double from, to;

    double distanceAt(double t) const { return from + ruler.distanceAt(t); }
    double parameterAt(double distance) const { return ruler.parameterAt(distance - from); }
};

std::vector<Leg> legsOf(const Figure& figure, const Matrix& toWorld) {
    std::vector<Leg> legs;
    double distance = 0;
    for (const Edge& edge : edgesOf(figure)) {
        const Curve curve(edge);
        if (!curve.isPoint()) {
            const Ruler ruler(curve, toWorld);
            legs.push_back({curve, ruler, distance, distance + ruler.length()});
            distance = legs.back().to;
        }
    }
    return legs;
}

/// Decides where along one figure the bodies, joins and caps go.
class FigureStroker {
public:
    FigureStroker(const Figure& figure, int index, const WidePen& pen, Sweep& sweep)
        : figure_(figure), index_(index), pen_(pen), sweep_(sweep),
          legs_(legsOf(figure, pen.toDevice.inverse())),
          length_(legs_.empty() ? 0 : legs_.back().to),
          slack_(1e-8 / std::sqrt(std::abs(pen.toDevice.determinant())) + 1e-14 * length_),
          dashes_(pen, index == 0 ? pen.phase : 0, length_, slack_),
          endless_(figure.closed && pen.lengths.empty()) {}

    void stroke() {
        if (legs_.empty()) {
            strokePoint();
            return;
        }
        for (const Leg& leg : legs_) {
            strokeLeg(leg);
        }
        for (size_t i = 1; i < legs_.size(); ++i) {
            if (const auto dash = dashes_.through(legs_[i].from)) {
                join(legs_[i - 1], legs_[i], dash->from);
            }
        }
        if (endless_) {
            join(legs_.back(), legs_.front(), 0);
        }
    }

private:
    void strokePoint() {
        if (figure_.segments.empty() && !figure_.closed) {
            return;
        }
        for (const Dash& dash : dashes_.touching({0, 0})) {
            sweep_.setOwner({index_});
            sweep_.addDot(inPixels(figure_.start), pen_.toDevice.apply({1, 0}), dash.certain);
        }
    }

    void strokeLeg(const Leg& leg) {
        for (const Interval visible : leg.curve.partsNear(sweep_.sight())) {
            const Interval range{leg.distanceAt(visible.from), leg.distanceAt(visible.to)};
            for (const Dash& dash : dashes_.touching(range)) {
                sweep_.setOwner({index_, dash.from, static_cast<int>(&leg - legs_.data())});
                if (dash.from == dash.to) {
                    strokeDot(leg, dash);
                } else if (dash.from < leg.to - slack_ && dash.to > leg.from + slack_) {
                    const double from = strokeEnd(leg, dash.from, -1);
                    const double to = strokeEnd(leg, dash.to, +1);
                    const Interval body{std::max(from, visible.from), std::min(to, visible.to)};
                    if (body.from < body.to) {
                        sweep_.addBody(leg.curve, body);
                    }
                }
            }
        }
    }

    void strokeDot(const Leg& leg, const Dash& dot) {
        const double t = snappedParameter(leg, dot.from);
        // On a vertex, the rules do not say which of the two legs a square lines up with.
        const bool onVertex =
            (t == 0 && &leg != &legs_.front()) || (t == 1 && &leg != &legs_.back());
        const bool certain = dot.certain && !(onVertex && pen_.cap == Cap::Square);
        sweep_.addDot(leg.curve.pointAt(t), leg.curve.tangentAt(t), certain);
    }

    /// Caps the start (outward = -1) or the end (+1) of a dash, if that lies on this leg.
    /// Returns the parameter at which the dash's body stops on this leg.
    double strokeEnd(const Leg& leg, double distance, int outward) {
        const double t = snappedParameter(leg, distance);
        if (endless_ || distance < leg.from - slack_ || distance > leg.to + slack_) {
            return t;
        }
        const Pose pose = sweep_.poseAt(leg.curve, t);
        if (0 < t && t < 1) {
            const Interval around{leg.parameterAt(distance - slack_),
                                  leg.parameterAt(distance + slack_)};
            if (sweep_.turnsWithin(leg.curve, around)) {
                // The dash ends on a cusp, where there is no one tangent for its cap to follow.
                sweep_.addUncertainEnd(pose.at);
                return outward > 0 ? around.from : around.to;
            }
        }
        sweep_.addCap(outward > 0 ? pose : pose.reversed());
        return t;
    }

    void join(const Leg& arriving, const Leg& leaving, double dash) {
        sweep_.setOwner({index_, dash, Owner::kJoin});
        sweep_.addJoin(sweep_.poseAt(arriving.curve, 1), sweep_.poseAt(leaving.curve, 0));
    }

    double snappedParameter(const Leg& leg, double distance) const {
        if (distance <= leg.from + slack_) {
            return 0;
        }
        return distance >= leg.to - slack_ ? 1 : leg.parameterAt(distance);
    }

    const Figure& figure_;
    int index_;
    const WidePen& pen_;
    Sweep& sweep_;
    std::vector<Leg> legs_;
    double length_;
    double slack_; // rounding error: a dash that ends this near a vertex ends exactly on it
    Dashes dashes_;
    bool endless_;
};

} // namespace

WideStroke::WideStroke(const Path& path, const WidePen& pen, Box box) : box_(box) {
    Sweep sweep(pen, box);
    for (int index = 0; const Figure& figure : path) {
        FigureStroker(figure, index++, pen, sweep).stroke();
    }
    verdicts_ = judgePixels(sweep.patches(), box);
}

Verdict WideStroke::at(Pixel pixel) const {
    if (!box_.contains(pixel)) {
        throw std::out_of_range("the pixel is outside the judged box");
    }
    const int64_t row = pixel.y - box_.top;
    return verdicts_[static_cast<size_t>(row * (box_.right - box_.left) + (pixel.x - box_.left))];
}

} // namespace reference
