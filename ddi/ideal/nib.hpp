#pragma once

#include "wide/convex.hpp"
#include "wide/wide_pen.hpp"

namespace ddisim {

/// The rims of a pen's caps and joins. Each is appended to `rim` as points around `centre`.
///
/// Centres and offsets are rounded to 28.4 separately. A centre then lies exactly on the line
/// between its two sides, so the parts of a stroke meet with no gap.
class Nib {
public:
    /// Round parts outside `view` are left coarse.
    Nib(const WidePen& pen, const Box& view) : pen_(pen), view_(view.inflated(kArcMargin)) {}

    /// From pen space to the device. Opposite vectors give opposite offsets.
    [[nodiscard]] WideFix offset(Vector direction) const {
        const auto round = [](double pixels) {
            return static_cast<std::int64_t>(pixels * kFixOne + std::copysign(0.5, pixels));
        };
        const Vector onDevice = pen_.penToDevice(direction);
        return {round(onDevice.x), round(onDevice.y)};
    }

    /// The side of the stroke that is a quarter turn from a tangent.
    [[nodiscard]] WideFix side(Vector tangent) const { return offset(perpendicular(tangent)); }

    /// From side(outward) round to the other side.
    void addCap(WideFix centre, Vector outward, EndCap cap, Corners& rim) const;

    /// Whether a turn opens up the side that side() gives, and not the other.
    static bool opensAtSide(Vector in, Vector out) { return cross(in, out) <= 0; }

    /// Round the outside of a turn, in the direction of travel.
    void addJoin(WideFix centre, Vector in, Vector out, Join join, Corners& rim) const;

private:
    static constexpr double kArcMargin = 256;

    /// From one unit vector up to, but without, another less than half a turn away.
    void addArc(WideFix centre, Vector from, Vector to, Corners& rim) const;

    const WidePen& pen_;
    Box view_;
};

} // namespace ddisim
