#pragma once

#include "context/figures/figure_builder.hpp"
#include "context/state/dc_state.hpp"
#include "engine/transform_object.hpp"

namespace ddisim {

/// A pen as a driver is given it.
class DdiPen {
public:
    DdiPen() = default;
    DdiPen(const DdiPen&) = delete; // The attributes point into the style.
    DdiPen& operator=(const DdiPen&) = delete;
    ~DdiPen() = default;

    /// The selected pen.
    void take(const DrawingState& state);
    /// The same for WidenPath, which gives a thin CreatePen pen a width too. Returns false for a
    /// pen that it cannot widen.
    bool takeWidened(const DrawingState& state);
    /// A program's own attributes. Throws if a cosmetic style is not a valid one, so that no driver
    /// sees it.
    void take(const LINEATTRS& given, const DrawingState& state);
    void take(const DdiPen& other);

    /// Decides how a wide stroke is measured, and gives it the caps and joins that Windows has for
    /// the figure. `whole` says that the path's points were all whole numbers.
    void suit(FigureKind kind, bool whole, const DrawingState& state, Geometry geometry);

    [[nodiscard]] bool isWide() const { return (attrs.fl & LA_GEOMETRIC) != 0; }

    LINEATTRS attrs{};
    TransformObject transform;

private:
    void describe(const DrawingState& state, bool geometric);
    void copyStyle();
    [[nodiscard]] Measure measureFor(bool whole, const DrawingState& state) const;
    void makeRound(bool stockDashes);

    std::vector<FLOAT_LONG> style_;
};

} // namespace ddisim
