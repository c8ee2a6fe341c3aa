#pragma once

#include "raster/vector.hpp"

#include <array>
#include <optional>

namespace ddisim {

/// Says which stretches of a curve may be flattened to a single line, because nothing that shows
/// would change.
class CurveView {
public:
    /// No stretch may.
    CurveView() = default;

    /// For a fill or a solid line: any that lies outside the box.
    static CurveView ofSolid(const Box& box) { return {box, Kind::Solid, {}}; }
    /// A style counts the pixels of hidden parts too, but along a stretch that keeps to one axis
    /// and one way, its chord has as many.
    static CurveView ofCosmetic(const Rect& surface, bool solid, StyleSteps steps) {
        return {Box::of(surface).inflated(2), solid ? Kind::Solid : Kind::Styled, steps};
    }
    /// Dashes are measured along hidden parts too, so the chord must be within a pixel of the
    /// stretch's length.
    static CurveView ofDashes(const Box& box) { return {box, Kind::Dashed, {}}; }

    /// The same view, for a drawing that Win32 cannot express. Our own rule for a cubic of 1,024
    /// pixels or more is to halve it.
    [[nodiscard]] CurveView halvingLongCubics(bool halves = true) const {
        CurveView view = *this;
        view.halves_ = halves;
        return view;
    }
    [[nodiscard]] bool halvesLongCubics() const { return halves_; }

    /// `p` are a cubic's control points.
    [[nodiscard]] bool hides(const std::array<Vector, 4>& p) const {
        constexpr double kLong = 16'384; // Shorter ones cost little.
        if (!box_ || Box::around(p[0]).with(p[1]).with(p[2]).with(p[3]).meets(*box_)) {
            return false;
        }
        if (kind_ == Kind::Solid || length(p[3] - p[0]) < kLong) {
            return kind_ == Kind::Solid;
        }
        const std::array legs{p[1] - p[0], p[2] - p[1], p[3] - p[2]};
        if (kind_ == Kind::Dashed) {
            return length(legs[0]) + length(legs[1]) + length(legs[2]) - length(p[3] - p[0]) < 1;
        }
        return sectorOf(legs[0]) != 0 && sectorOf(legs[0]) == sectorOf(legs[1]) &&
               sectorOf(legs[0]) == sectorOf(legs[2]);
    }

private:
    enum class Kind { Solid, Styled, Dashed };

    CurveView(const Box& box, Kind kind, StyleSteps steps)
        : box_(box), kind_(kind), steps_(steps) {}

    /// Which way a direction goes along the axis that is both its major and its styled one, or 0 if
    /// there is none. The margin keeps a flattened line's rounding from taking it across a
    /// boundary.
    [[nodiscard]] int sectorOf(Vector direction) const {
        constexpr double kMargin = 1.001;
        const double across = std::abs(direction.x);
        const double down = std::abs(direction.y);
        if (across > kMargin * down && across * steps_.x > kMargin * down * steps_.y) {
            return direction.x > 0 ? 1 : 2;
        }
        if (down > kMargin * across && down * steps_.y > kMargin * across * steps_.x) {
            return direction.y > 0 ? 3 : 4;
        }
        return 0;
    }

    std::optional<Box> box_;
    Kind kind_ = Kind::Solid;
    StyleSteps steps_;
    bool halves_ = false;
};

} // namespace ddisim
