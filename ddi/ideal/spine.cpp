#include "ideal/spine.hpp"

#include "ideal/cubic.hpp"

namespace ddisim {
namespace {

/// Only a cusp gets this far: 2^-26 of the longest curve is a few pixels, and there it is straight.
constexpr int kDeepestDivision = 26;

class SpineTracer {
public:
    SpineTracer(const WidePen& pen, const Box& view, LinkSink& sink)
        : pen_(pen), view_(view), reachable_(view.inflated(pen.radius + 1)), sink_(sink) {}

    void begin(FixPoint /*start*/) { moved_ = false; }

    void line(FixPoint from, FixPoint to) {
        if (from == to) {
            return;
        }
        const Vector start = Vector::of(from);
        const Vector end = Vector::of(to);
        const Vector tangent = tangentOf(end - start);
        sink_.add({start, end, tangent, tangent, pen_.solid() ? 0 : worldLength(end - start)});
        moved_ = true;
    }

    void curve(std::span<const FixPoint, 4> points) {
        origin_ = Vector::of(points[0]);
        afterCorner_ = true;
        const Cubic cubic = Cubic::relativeToStart(points);
        radius_ = radiusThatShows(cubic);
        divide(cubic, 0);
    }

    void end(FixPoint last, FixPoint start, bool closed) {
        if (closed) {
            line(last, start);
        }
        if (!moved_) {
            const Vector tangent = tangentOf(pen_.deviceToWorld.inverse()({1, 0}));
            sink_.add({Vector::of(start), Vector::of(start), tangent, tangent});
        }
        sink_.finish(closed && moved_);
    }

private:
    [[nodiscard]] Vector tangentOf(Vector direction) const {
        return normalized(pen_.deviceToPen(direction));
    }
    [[nodiscard]] double worldLength(Vector offset) const {
        return length(pen_.deviceToWorld(offset));
    }

    /// The first of three offsets that is not zero.
    static Vector firstOf(Vector a, Vector b, Vector c) {
        if (a != Vector{}) {
            return a;
        }
        return b != Vector{} ? b : c;
    }

    /// A nib that holds the whole view, twice over, from anywhere on a curve draws there what any
    /// larger one does. So a larger one needs no finer links.
    [[nodiscard]] double radiusThatShows(const Cubic& cubic) const {
        const Box both = cubic.bounds().with(view_.low - origin_).with(view_.high - origin_);
        const double inNibs = length(both.high - both.low) * pen_.deviceToPen.greatestScale();
        return pen_.radius * std::min(2 * inNibs, 1.0);
    }

    void divide(const Cubic& cubic, int depth) {
        const auto& p = cubic.p;
        const Vector leaving = firstOf(p[1] - p[0], p[2] - p[0], p[3] - p[0]);
        if (leaving == Vector{}) {
            return;
        }
        Link link{origin_ + p[0],
                  origin_ + p[3],
                  tangentOf(leaving),
                  tangentOf(firstOf(p[3] - p[2], p[3] - p[1], p[3] - p[0])),
                  0,
                  afterCorner_};
        if (depth == kDeepestDivision) {
            link.endTangent = link.startTangent; // The next link's smooth join sweeps the cusp.
        } else if (!isFineEnough(cubic, link) && !isHidden(cubic)) {
            const auto [first, second] = cubic.halves();
            divide(first, depth + 1);
            divide(second, depth + 1);
            return;
        }
        // A short arc's length is very nearly the mean of its chord's and its control polygon's.
        link.length = (worldLength(p[3] - p[0]) + worldLength(p[1] - p[0]) +
                       worldLength(p[2] - p[1]) + worldLength(p[3] - p[2])) /
                      2;
        sink_.add(link);
        moved_ = true;
        afterCorner_ = false;
    }

    /// A turn through an angle a bends the stroke's edge radius * a^2 / 8 from its chord. A dash's
    /// end takes a tangent between the link's two, which is true when the turn is even, that is,
    /// when the chord lies halfway between them.
    [[nodiscard]] bool isFineEnough(const Cubic& cubic, const Link& link) const {
        const Vector turn = link.endTangent - link.startTangent;
        const Vector chord = cubic.p[3] - cubic.p[0];
        if (!cubic.isFlat() || chord == Vector{} ||
            radius_ * dot(turn, turn) / 8 > kCurveTolerance) {
            return false;
        }
        const Vector halfway = normalized(link.startTangent + link.endTangent);
        const bool doublesBack = dot(cubic.p[2] - cubic.p[1], chord) < 0;
        return !doublesBack && length(tangentOf(chord) - halfway) * radius_ <= kCurveTolerance;
    }

    /// Dashes are measured along hidden parts too. A link's length is out by far less than its
    /// excess times the square of its turn, which is in proportion to that excess over its length.
    [[nodiscard]] bool isHidden(const Cubic& cubic) const {
        const Box bounds = cubic.bounds();
        const Box reachable{reachable_.low - origin_, reachable_.high - origin_};
        if (bounds.meets(reachable)) {
            return false;
        }
        constexpr double kLong = 16'384;
        const auto& p = cubic.p;
        const double chord = length(p[3] - p[0]);
        const double excess =
            length(p[1] - p[0]) + length(p[2] - p[1]) + length(p[3] - p[2]) - chord;
        const bool beyondCaps = !bounds.inflated(pen_.radius).meets(reachable);
        return pen_.solid() || (beyondCaps && chord > kLong && excess * excess < 1e-6 * chord);
    }

    const WidePen& pen_;
    Box view_;
    Box reachable_;
    LinkSink& sink_;
    Vector origin_;
    double radius_ = 0; ///< See radiusThatShows().
    bool moved_ = false;
    bool afterCorner_ = true;
};

} // namespace

void traceSpine(const Path& path, const WidePen& pen, const Box& view, LinkSink& sink) {
    path.walk(SpineTracer(pen, view, sink));
}

} // namespace ddisim
