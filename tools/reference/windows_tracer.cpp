#include "reference/windows_tracer.hpp"

namespace reference::windows {
namespace {

Side outsideOf(Vector arriving, Vector leaving) {
    if (const Int128 turn = cross(arriving, leaving); turn != 0) {
        return turn < 0 ? Side::Right : Side::Left;
    }
    // An exact reversal.
    const auto [dx, dy] = arriving;
    const bool steep = std::abs(dy) > std::abs(dx) || dy == std::abs(dx);
    return ((dx < 0) != (dy < 0)) != steep ? Side::Right : Side::Left;
}

} // namespace

Points Tracer::cap(Vector centre, Vector direction, Side first) const {
    const Side second = first == Side::Left ? Side::Right : Side::Left;
    const Turn turn{centre, nib_.contact(direction, first), nib_.contact(direction, second), 1,
                    !(isQuick() && pen_.cap == Cap::Round)};
    if (pen_.cap == Cap::Round) {
        return rounding(turn);
    }
    const Vector ahead = pen_.cap == Cap::Square ? reach(direction) : Vector{0, 0};
    const Vector outward = first == Side::Left ? -ahead : ahead;
    return {turn.start() + outward, turn.end() + outward};
}

Vector Tracer::reach(Vector direction) const {
    const auto length = static_cast<float>(wholeLogicalLength(direction, pen_.toDevice));
    const float scale = length == 0 ? 0 : static_cast<float>(pen_.width / 2) / length;
    return rounded(
        {static_cast<float>(direction.x) * scale, static_cast<float>(direction.y) * scale});
}

Points Tracer::join(const Step& arriving, const Step& leaving, Side side) const {
    const Join kind = leaving.continuesCubic ? Join::Round : pen_.join;
    const Side outside = outsideOf(arriving.direction, leaving.direction);
    const Turn turn{leaving.from, nib_.contact(arriving.direction, side),
                    nib_.contact(leaving.direction, side), outside == Side::Right ? 1 : -1,
                    !(leaving.continuesCubic || isQuick())};
    if (turn.betweenFeet ? turn.from.foot == turn.to.foot : turn.from.vertex == turn.to.vertex) {
        return {turn.start()};
    }
    if (side != outside) {
        return inside(turn, kind);
    }
    if (kind == Join::Round) {
        return rounding(turn);
    }
    if (const auto tip = kind == Join::Miter ? rightTip(arriving, leaving) : std::nullopt) {
        return {turn.start(), turn.centre + (side == Side::Right ? *tip : -*tip), turn.end()};
    }
    return {turn.start(), turn.end()};
}

/// The turn's start, the rim of the nib, and the turn's end.
Points Tracer::rounding(const Turn& turn) const {
    const int first = turn.from.vertex;
    const int last = turn.to.vertex;
    Points points{turn.start()};
    if (first != last) {
        const bool forwards = turn.way > 0;
        if ((turn.betweenFeet && turn.from.footIsPast != forwards) ||
            (!forwards && nib_.isSeam(first))) {
            points.push_back(nib_.place(first, turn.centre));
        }
        for (int at = nib_.after(first, turn.way); at != last; at = nib_.after(at, turn.way)) {
            points.push_back(nib_.place(at, turn.centre));
        }
        if (turn.betweenFeet && turn.to.footIsPast == forwards) {
            points.push_back(nib_.place(last, turn.centre));
        }
    }
    points.push_back(turn.end());
    return points;
}

Points Tracer::inside(const Turn& turn, Join kind) const {
    if (kind != Join::Round || isQuick()) {
        return {turn.start(), turn.centre, turn.end()};
    }
    const Points back = nib_.areNeighboursInOneHalf(turn.from.vertex, turn.to.vertex)
                            ? Points{turn.end(), turn.start()}
                            : rounding(turn.reversed());
    Points points{turn.start(), turn.centre};
    points.insert(points.end(), back.begin(), back.end());
    points.insert(points.end(), {turn.centre, turn.end()});
    return points;
}

/// The offset at which the lines through the right feet, along the chords, meet.
std::optional<Vector> Tracer::rightTip(const Step& arriving, const Step& leaving) const {
    const Vector a = nib_.contact(arriving.direction, Side::Right).foot;
    const Vector b = nib_.contact(leaving.direction, Side::Right).foot;
    // a + t * arriving.chord is on the second line when t = n / d.
    const Int128 n = cross(b - a, leaving.chord);
    const Int128 d = cross(arriving.chord, leaving.chord);
    if (d == 0) {
        return std::nullopt;
    }
    const Vector tip{roundedRatio(a.x * d + arriving.chord.x * n, d),
                     roundedRatio(a.y * d + arriving.chord.y * n, d)};
    if (wholeLogicalLength(tip, pen_.toDevice) > pen_.miterLimit * pen_.width / 2) {
        return std::nullopt;
    }
    return tip;
}

} // namespace reference::windows
