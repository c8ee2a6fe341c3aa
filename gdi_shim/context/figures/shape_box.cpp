#include "context/figures/shape_box.hpp"

#include <algorithm>

namespace ddisim {
namespace {

using windows::DeviceBox;

/// The top right, top left and bottom left corners, if the shape runs anticlockwise.
using ThreeCorners = std::array<WideFix, 3>;

template <class Place>
ThreeCorners cornersOf(const WorldRect& box, bool clockwise, const Place& place) {
    const double top = clockwise ? box.bottom : box.top;
    const double bottom = clockwise ? box.top : box.bottom;
    place({box.right, bottom}); // It must be in range too.
    return {windows::widened(place({box.right, top})), windows::widened(place({box.left, top})),
            windows::widened(place({box.left, bottom}))};
}

bool hasInsideFrame(const ShapeCall& call, const DrawingState& state) {
    return call.penIsWide && state.pen.isInsideFrame() && call.kind != FigureKind::AngleArc;
}

/// Equal is not too wide.
bool isTooWide(double width, const WorldRect& box) {
    return width > std::min(box.right - box.left, box.bottom - box.top);
}

// Our own rules, for the ideal geometry and for what Win32 cannot express.

/// One axis of a box in world space.
struct Extent {
    double low;
    double high;

    /// Ends that would cross stop where they meet.
    [[nodiscard]] Extent inset(double atLow, double atHigh) const {
        const double share = std::min((high - low) / (atLow + atHigh), 1.0);
        return atLow + atHigh > 0 ? Extent{low + atLow * share, high - atHigh * share} : *this;
    }
};

void frameInWorld(ShapeBox& box, const ShapeCall& call, const DrawingState& state) {
    const Transform& t = state.placement.transform();
    const Matrix matrix = Matrix::of(t);
    const WorldRect& given = box.given;
    const bool losesEdges = state.isCompatible() && call.kind != FigureKind::AngleArc;
    const double penWidth = hasInsideFrame(call, state) ? toFloat(state.pen.fields().width) : 0;
    if (losesEdges && (given.left == given.right || given.top == given.bottom)) {
        box.fit = ShapeBox::Fit::Empty;
        return;
    }
    if (isFilled(call.kind) && !call.inPath && isTooWide(penWidth, given)) {
        box.fit = ShapeBox::Fit::TooNarrow;
    }
    // GM_COMPATIBLE's direction is as seen on the device.
    box.clockwise ^= losesEdges && state.placement.isWin32s() && matrix.determinant() < 0;

    std::array extents{Extent{given.left, given.right}, Extent{given.top, given.bottom}};
    for (std::size_t i = 0; i < extents.size(); ++i) {
        const Vector axis = matrix(i == 0 ? Vector{1, 0} : Vector{0, 1});
        const double pixel = 1 / length(axis);
        // The edge that is left out is the one to the right or below on the device.
        const bool ascends = (std::abs(axis.x) > std::abs(axis.y) ? axis.x : axis.y) > 0;
        const double leftOut = losesEdges ? pixel : 0;
        const double inset = std::max(penWidth - pixel, 0.0) / 2;
        const Extent outer = extents.at(i).inset(ascends ? 0 : leftOut, ascends ? leftOut : 0);
        extents.at(i) = box.fit == ShapeBox::Fit::TooNarrow
                            ? Extent{outer.low - pixel / 2, outer.high + pixel / 2}
                            : outer.inset(inset, inset);
    }
    box.frame = {extents[0].low, extents[1].low, extents[0].high, extents[1].high};
    const auto [first, second, third] =
        cornersOf(box.frame, box.clockwise, [&](WorldPoint point) { return toDevice(t, point); });
    box.device = DeviceBox::through(first, second, third);
}

// Windows' rules.

/// Moves the sides inward by half of `across` and `down`, which run along them. Rounding may make
/// the box lean or turn over, and Windows keeps that.
void inset(ThreeCorners& corners, WideFix across, WideFix down) {
    corners[0] = corners[0] + windows::half(down - across);
    corners[1] = corners[1] + windows::half(down + across);
    corners[2] = corners[2] - windows::half(down - across);
}

/// Whether a curved shape has no outline, and so gets the box that Windows has for that.
bool isBareCurve(const ShapeCall& call, const DrawingState& state) {
    return state.pen.isNull() && call.kind != FigureKind::Rectangle &&
           call.kind != FigureKind::AngleArc;
}

/// GM_COMPATIBLE orders the box on the device, so a mirror moves only the radials.
ThreeCorners compatibleCorners(ShapeBox& box, const ShapeCall& call, const DrawingState& state) {
    const Placement& place = state.placement;
    const WideFix a = windows::widened(place({call.box.left, call.box.top}));
    const WideFix b = windows::widened(place({call.box.right, call.box.bottom}));
    WideFix low{std::min(a.x, b.x), std::min(a.y, b.y)};
    WideFix high{std::max(a.x, b.x), std::max(a.y, b.y)};
    if (call.kind != FigureKind::AngleArc) {
        box.fit = a.x == b.x || a.y == b.y ? ShapeBox::Fit::Empty : box.fit;
        const std::int64_t lost = hasInsideFrame(call, state) ? 0 : kFixOne;
        const WideFix shift{std::int64_t{place.layoutShift()} * kFixOne, 0};
        low = low + shift;
        high = high + shift - WideFix{lost, lost};
    }
    if (isBareCurve(call, state)) {
        low = low - WideFix{4, 4};
        high = high - WideFix{12, 12};
    }
    if (box.clockwise) {
        std::swap(low.y, high.y);
    }
    box.radials = {place.transform().m11 < 0 ? -1.0 : 1, place.transform().m22 < 0 ? -1.0 : 1};
    return {{{high.x, low.y}, low, {low.x, high.y}}};
}

ThreeCorners advancedCorners(ShapeBox& box, const ShapeCall& call, const DrawingState& state) {
    const Matrix m = Matrix::of(state.placement.transform());
    ThreeCorners corners = cornersOf(box.given, box.clockwise, state.placement);
    if (box.given.left == box.given.right || box.given.top == box.given.bottom) {
        box.radials = {0, 0}; // The arc is then the whole flat ellipse.
    }
    if (call.inPath || !((m.m12 == 0 && m.m21 == 0) || (m.m11 == 0 && m.m22 == 0))) {
        return corners;
    }
    const auto onPixel = [](WideFix point) { return (point.x | point.y) % kFixOne == 0; };
    if (isBareCurve(call, state) && std::ranges::all_of(corners, onPixel)) {
        const auto outward = [&](Vector side) {
            return windows::rounded(normalized(m(side)) * -8);
        };
        inset(corners, outward({1, 0}), outward({0, box.clockwise ? -1.0 : 1}));
    } else if (call.kind == FigureKind::Rectangle && !call.penIsWide && !state.pen.isNull() &&
               !state.pen.isInsideFrame()) {
        for (WideFix& corner : corners) {
            corner = {(corner.x + kFixOne - 1) & -kFixOne, (corner.y + kFixOne - 1) & -kFixOne};
        }
    }
    return corners;
}

void fitInsideFrame(ThreeCorners& corners, ShapeBox& box, const ShapeCall& call,
                    const DrawingState& state) {
    const double width = state.pen.fields().width;
    if (isTooWide(width, box.given)) {
        if (call.kind == FigureKind::Apart || call.kind == FigureKind::Filled) {
            throw QuietError("the PS_INSIDEFRAME pen is wider than the arc's box");
        }
        box.fit = call.inPath || !isFilled(call.kind) ? box.fit : ShapeBox::Fit::TooNarrow;
        return;
    }
    const auto diameter = [&](Vector along) {
        const WideFix v =
            windows::rounded(Matrix::of(state.placement.transform())(along) * kFixOne);
        return state.isCompatible() ? WideFix{std::abs(v.x), std::abs(v.y)} : v;
    };
    const WideFix down = diameter({0, width});
    inset(corners, diameter({width, 0}), box.clockwise ? -down : down);
}

void frameOnDevice(ShapeBox& box, const ShapeCall& call, const DrawingState& state) {
    ThreeCorners corners = state.isCompatible() ? compatibleCorners(box, call, state)
                                                : advancedCorners(box, call, state);
    if (box.fit != ShapeBox::Fit::Empty && hasInsideFrame(call, state)) {
        fitInsideFrame(corners, box, call, state);
    }
    box.device = DeviceBox::through(corners[0], corners[1], corners[2]);
}

} // namespace

ShapeBox ShapeBox::of(const ShapeCall& call, const DrawingState& state) {
    const auto [left, top, right, bottom] = call.box;
    state.placement({left, top});
    state.placement({right, bottom});
    ShapeBox box{.given = {std::min(left, right), std::min(top, bottom), std::max(left, right),
                           std::max(top, bottom)},
                 .clockwise = call.clockwise,
                 .byWindowsRules = state.placement.hasWindowsShapes() && call.whole &&
                                   call.radialsAreWhole && state.pen.isWhole()};
    (box.byWindowsRules ? frameOnDevice : frameInWorld)(box, call, state);
    return box;
}

} // namespace ddisim
