#pragma once

#include "objects/brush.hpp"

#include <ddisim/pen.hpp>

namespace ddisim {

/// The four fields of ExtCreatePen's style.
inline constexpr int kPenStyleMask = 0xF;
inline constexpr int kEndCapMask = 0xF00;
inline constexpr int kJoinMask = 0xF000;
inline constexpr int kPenTypeMask = 0xF0000;

/// A pen with those four fields.
inline ExtPen penWithStyle(int style) {
    return {.type = static_cast<PenType>(style & kPenTypeMask),
            .style = static_cast<PenStyle>(style & kPenStyleMask),
            .cap = static_cast<EndCap>(style & kEndCapMask),
            .join = static_cast<Join>(style & kJoinMask)};
}

/// A pen that has been checked.
class Pen {
public:
    /// The stock black pen, which is one pixel wide at any scale.
    Pen() : Pen(PenStyle::Solid, 0, kBlack) {}
    /// As CreatePen.
    Pen(PenStyle style, double width, ColorRef color);
    /// As ExtCreatePen.
    explicit Pen(ExtPen pen);

    /// Win32's own CreatePen refuses nothing: a style that it does not know is solid, and a width
    /// counts by its size.
    static Pen ofLogPen(int style, int width, ColorRef color);

    [[nodiscard]] const ExtPen& fields() const { return pen_; }
    [[nodiscard]] const Brush& brush() const { return pen_.brush; }
    [[nodiscard]] bool isFromCreatePen() const { return fromCreatePen_; }
    [[nodiscard]] bool isNull() const {
        return pen_.style == PenStyle::Null || pen_.brush.kind() == Brush::Kind::Null;
    }
    [[nodiscard]] bool isInsideFrame() const { return pen_.style == PenStyle::InsideFrame; }
    [[nodiscard]] bool hasStockDashes() const {
        return pen_.style >= PenStyle::Dash && pen_.style <= PenStyle::DashDotDot;
    }
    /// Whether its width and lengths are whole numbers, as Win32's are.
    [[nodiscard]] bool isWhole() const;

private:
    ExtPen pen_;
    bool fromCreatePen_ = true;
};

} // namespace ddisim
