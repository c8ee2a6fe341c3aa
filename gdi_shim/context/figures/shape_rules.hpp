#pragma once

#include "context/figures/shape_box.hpp"

namespace ddisim {

/// How an arc begins.
enum class ArcStart { NewFigure, LineFromLast };

/// A shape's control points, as a Geometry has them.
class ShapeRules {
public:
    virtual ~ShapeRules() = default;

    static const ShapeRules& ideal();
    static const ShapeRules& windows();

    virtual void rectangle(FigureBuilder& builder, const ShapeBox& box) const = 0;
    virtual void roundRect(FigureBuilder& builder, const ShapeBox& box,
                           WorldPoint cornerSize) const = 0;
    virtual void ellipse(FigureBuilder& builder, const ShapeBox& box) const = 0;
    /// Between the rays from the centre through two points. Equal rays give the whole ellipse.
    /// Returns the current position that it would leave.
    virtual Position arc(FigureBuilder& builder, const ShapeBox& box, WorldPoint from,
                         WorldPoint to, ArcStart start) const = 0;
    virtual void lineToCentre(FigureBuilder& builder, const ShapeBox& box) const = 0;
    /// In degrees, after a line to its start. The box is clockwise if the sweep is negative.
    virtual Position angleArc(FigureBuilder& builder, const ShapeBox& box, double start,
                              double sweep) const = 0;

protected:
    /// Our own rule drops laps beyond the first few in pairs, which leaves XOR and fills as they
    /// would be.
    static double withFewLaps(double sweep) {
        constexpr double kTwoLaps = 720;
        return std::abs(sweep) > 2 * kTwoLaps
                   ? std::fmod(sweep, kTwoLaps) + std::copysign(kTwoLaps, sweep)
                   : sweep;
    }
};

} // namespace ddisim
