#pragma once

#include "raster/limits.hpp"
#include "raster/vector.hpp"

#include <ddisim/pen.hpp>

#include <array>

namespace ddisim {

/// A pen that has been checked.
class Pen {
public:
    using Style = std::array<FLOAT_LONG, limits::kStyleEntries>;

    /// The stock black pen, which is one pixel wide at any scale.
    Pen() : Pen(PenStyle::Solid, 0, kBlack) {}
    /// As CreatePen.
    Pen(PenStyle style, double width, Color color);
    /// As ExtCreatePen.
    explicit Pen(ExtPen pen);

    [[nodiscard]] bool isNull() const {
        return pen_.style == PenStyle::Null || pen_.brush.kind() == Brush::Kind::Null;
    }
    [[nodiscard]] bool isInsideFrame() const { return pen_.style == PenStyle::InsideFrame; }
    [[nodiscard]] bool hasStockDashes() const {
        return pen_.style >= PenStyle::Dash && pen_.style <= PenStyle::DashDotDot;
    }
    [[nodiscard]] bool isFromCreatePen() const { return fromCreatePen_; }
    [[nodiscard]] const Brush& brush() const { return pen_.brush; }

    /// The pen under a transform. The result points into `style`.
    LINEATTRS attrsFor(const Matrix& worldToDevice, double miterLimit, Style& style) const;

private:
    ExtPen pen_;
    bool fromCreatePen_ = true;
};

/// The same attributes with LA_STYLED agreeing with the style array. Throws if a cosmetic style is
/// not a valid one, so that no driver sees it.
LINEATTRS checkedAttrs(const LINEATTRS& attrs);

} // namespace ddisim
