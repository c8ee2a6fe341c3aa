#pragma once

#include "context/drawing_state.hpp"
#include "context/figure_builder.hpp"

namespace ddisim {

/// How a call's figure relates to the current position, and whether it is filled.
enum class FigureKind {
    Apart,       ///< Polyline, Arc.
    Onward,      ///< From the current position: ArcTo.
    StyleOnward, ///< From there, and carrying the style on: LineTo.
    Filled,      ///< Polygon, Pie.
    Rectangle,   ///< Filled only inside a thin outline.
    Rounded,     ///< Ellipse, RoundRect.
};

constexpr bool isFilled(FigureKind kind) {
    return kind >= FigureKind::Filled;
}

/// The box of a shape.
struct ShapeBox {
    WorldRect given; ///< As in the call, but ordered.
    WorldRect frame; ///< Where the path runs, once the edges that are left out and an inside-frame
                     ///< pen are allowed for.
    bool clockwise = false;
};

/// How an arc begins.
enum class ArcStart { NewFigure, LineFromLast };

/// A pen as a driver is given it.
struct DdiPen {
    DdiPen() = default;
    DdiPen(const DdiPen&) = delete; // The attributes point into the style.
    DdiPen& operator=(const DdiPen&) = delete;
    ~DdiPen() = default;

    LINEATTRS attrs{};
    bool trueLengths = false;
    std::vector<FLOAT_LONG> style;
};

/// What a Geometry decides before a driver is called: a shape's control points, and the pen for it.
class ShapeRules {
public:
    virtual ~ShapeRules() = default;

    static const ShapeRules& ideal();
    static const ShapeRules& windows();

    /// The transform that places points, given the true one.
    [[nodiscard]] virtual Transform placing(const Transform& transform) const { return transform; }
    /// Suits a wide pen to a figure. `whole` says that the path's points were all whole numbers.
    virtual void suitPen(DdiPen& /*pen*/, FigureKind /*kind*/, bool /*whole*/,
                         const DrawingState& /*state*/) const {}

    virtual void rectangle(FigureBuilder& builder, const ShapeBox& box) const = 0;
    virtual void roundRect(FigureBuilder& builder, const ShapeBox& box,
                           WorldPoint cornerSize) const = 0;
    virtual void ellipse(FigureBuilder& builder, const ShapeBox& box) const = 0;
    /// Between the rays from the centre through two points. Equal rays give the whole ellipse.
    /// Returns the new current position.
    virtual WorldPoint arc(FigureBuilder& builder, const ShapeBox& box, WorldPoint from,
                           WorldPoint to, ArcStart start) const = 0;
    virtual void lineToCentre(FigureBuilder& builder, const ShapeBox& box) const = 0;
    /// In degrees, after a line to its start. Returns the new current position.
    virtual WorldPoint angleArc(FigureBuilder& builder, const WorldRect& box, double start,
                                double sweep) const = 0;
};

} // namespace ddisim
