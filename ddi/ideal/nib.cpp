#include "ideal/nib.hpp"

#include "ideal/cubic.hpp"

namespace ddisim {

void Nib::addArc(WideFix centre, Vector from, Vector to, Corners& rim) const {
    const Vector sum = from + to;
    const double sag = pen_.radius * (1 - length(sum) / 2);
    const auto hidden = [&] {
        const Vector origin = centre.toVector();
        const Box chord =
            Box::around(origin + pen_.penToDevice(from)).with(origin + pen_.penToDevice(to));
        return !chord.inflated(sag).meets(view_);
    };
    if (sag <= kCurveTolerance || (pen_.radius > kArcMargin && hidden())) {
        rim.push_back(centre + offset(from));
        return;
    }
    const Vector middle = normalized(sum);
    addArc(centre, from, middle, rim);
    addArc(centre, middle, to, rim);
}

void Nib::addCap(WideFix centre, Vector outward, EndCap cap, Corners& rim) const {
    const Vector normal = perpendicular(outward);
    const WideFix across = offset(normal);
    if (cap == EndCap::Round) {
        addArc(centre, normal, outward, rim);
        addArc(centre, outward, -normal, rim);
    } else {
        rim.push_back(centre + across);
    }
    if (cap == EndCap::Square) {
        rim.push_back(centre + offset(outward + normal));
        rim.push_back(centre + offset(outward - normal));
    }
    rim.push_back(centre - across);
}

void Nib::addJoin(WideFix centre, Vector in, Vector out, Join join, Corners& rim) const {
    const double sign = opensAtSide(in, out) ? 1 : -1;
    const Vector from = perpendicular(in) * sign;
    const Vector to = perpendicular(out) * sign;
    const double cosine = dot(in, out);
    if (join == Join::Round) {
        // Both forms bisect the turn; each loses precision where the other does not.
        const Vector middle = normalized(cosine < 0 ? in - out : from + to);
        addArc(centre, from, middle, rim);
        addArc(centre, middle, to, rim);
    } else {
        rim.push_back(centre + offset(from));
    }
    // The tip is 1 / cos(turn / 2) away, and 2 cos^2(turn / 2) = 1 + cos(turn).
    if (join == Join::Miter && (1 + cosine) * pen_.miterLimit * pen_.miterLimit >= 2) {
        rim.push_back(centre + offset((from + to) * (1 / (1 + cosine))));
    }
    rim.push_back(centre + offset(to));
}

} // namespace ddisim
