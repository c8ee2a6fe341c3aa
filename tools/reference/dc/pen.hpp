// Win32's pens, and the thin or wide line that each stands for.
#pragma once

#include "reference/bitmap/inks.hpp"
#include "reference/dc/mapping.hpp"
#include "reference/wide.hpp"

namespace reference::windows {

struct Pen {
    /// From CreatePen, or from ExtCreatePen as one of its two types.
    enum class Kind { Plain, Cosmetic, Geometric };
    /// In the order of Win32's PS_* constants.
    enum class Style { Solid, Dash, Dot, DashDot, DashDotDot, Null, InsideFrame, User, Alternate };

    Kind kind = Kind::Plain;
    Style style = Style::Solid;
    int width = 0;
    Colour colour = {};
    Cap cap = Cap::Round;
    Join join = Join::Round;
    std::vector<int> lengths = {}; ///< for Style::User

    bool isNull() const { return style == Style::Null; }
    bool isThin(const Mapping& mapping) const;
    bool isWide(const Mapping& mapping) const { return !isNull() && !isThin(mapping); }

    CosmeticStyle thinStyle() const;
    /// For a wide line, and for WidenPath even with a thin pen from CreatePen.
    WidePen widened(const Mapping& mapping, double miterLimit) const;
};

} // namespace reference::windows
