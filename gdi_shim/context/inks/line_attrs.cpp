#include "context/inks/line_attrs.hpp"

#include "raster/style.hpp"
#include "windows/arithmetic.hpp"

#include <algorithm>

namespace ddisim {
namespace {

std::span<const double> stockLengths(PenStyle style, bool geometric) {
    static constexpr std::array<double, 2> kThinDash{6, 2};
    static constexpr std::array<double, 4> kThinDashDot{3, 2, 1, 2};
    static constexpr std::array<double, 6> kDashAndDots{3, 1, 1, 1, 1, 1};
    const std::span<const double> wide(kDashAndDots);
    switch (style) {
    case PenStyle::Dash:
        return geometric ? wide.first(2) : kThinDash;
    case PenStyle::Dot:
        return wide.last(2);
    case PenStyle::DashDot:
        return geometric ? wide.first(4) : kThinDashDot;
    case PenStyle::DashDotDot:
        return wide;
    default:
        return {};
    }
}

TransformObject forDriver(const Transform& t) {
    return {{toFloat(t.m11), toFloat(t.m12), toFloat(t.m21), toFloat(t.m22), toFloat(t.dx),
             toFloat(t.dy)},
            Measure::AsWindows};
}

/// A CreatePen pen is wide from a pixel and a half, which Windows measures in 28.4.
bool isWideOnDevice(const Pen& pen, const Placement& placement) {
    if (!pen.isFromCreatePen()) {
        return pen.fields().type == PenType::Geometric;
    }
    const Vector unit = Matrix::of(placement.transform())({1, 0});
    const double pixels = pen.fields().width * length(unit);
    if (pixels > 2 || !placement.hasWindowsShapes() || !pen.isWhole()) {
        return pixels >= 1.5;
    }
    return length(windows::rounded(unit * (pen.fields().width * kFixOne)).toVector()) >= 1.5;
}

} // namespace

void DdiPen::take(const DrawingState& state) {
    describe(state, isWideOnDevice(state.pen, state.placement));
}

bool DdiPen::takeWidened(const DrawingState& state) {
    const ExtPen& pen = state.pen.fields();
    if (state.pen.isNull() || (!state.pen.isFromCreatePen() && pen.type == PenType::Cosmetic)) {
        return false;
    }
    describe(state, true);
    if (state.pen.isFromCreatePen() && pen.width == 0) { // One pixel, at any scale.
        attrs.elWidth.e = 1;
        transform = {};
    }
    return true;
}

void DdiPen::describe(const DrawingState& state, bool geometric) {
    const ExtPen& pen = state.pen.fields();
    const bool isStock = pen.style != PenStyle::UserStyle;
    const bool losesStyle = state.pen.isFromCreatePen() && geometric;
    const std::span<const double> lengths =
        isStock ? stockLengths(losesStyle ? PenStyle::Solid : pen.style, geometric) : pen.lengths;
    transform = forDriver(state.placement.transform());
    style_.resize(lengths.size());
    attrs = {};
    if (!lengths.empty()) {
        attrs.fl = LA_STYLED;
        attrs.cstyle = static_cast<ULONG>(lengths.size());
        attrs.pstyle = style_.data();
    }
    if (!geometric) {
        attrs.fl |= pen.style == PenStyle::Alternate ? FLONG{LA_ALTERNATE} : 0;
        attrs.elWidth.l = 1;
        std::ranges::transform(lengths, style_.begin(), [](double units) {
            return FLOAT_LONG{.l = static_cast<LONG>(units)};
        });
        return;
    }

    attrs.fl |= LA_GEOMETRIC;
    attrs.iEndCap = static_cast<ULONG>(pen.cap) / static_cast<ULONG>(EndCap::Square);
    attrs.iJoin = static_cast<ULONG>(pen.join) / static_cast<ULONG>(Join::Bevel);
    attrs.elWidth.e = toFloat(pen.width);
    attrs.eMiterLimit = toFloat(state.modes.miterLimit);
    // Stock lengths are in widths of the pen as it is drawn. Two caps add one width to each dash.
    const double unit =
        std::max(pen.width, 1 / Matrix::of(state.placement.transform()).greatestScale());
    const double caps = pen.cap == EndCap::Flat ? 0 : 1;
    for (std::size_t i = 0; i < lengths.size(); ++i) {
        style_[i].e =
            toFloat(isStock ? (lengths[i] + (i % 2 == 0 ? -caps : caps)) * unit : lengths[i]);
    }
}

void DdiPen::take(const LINEATTRS& given, const DrawingState& state) {
    const bool styled = given.pstyle != nullptr && given.cstyle != 0;
    if (!styled && (given.fl & (LA_STYLED | LA_ALTERNATE)) == LA_STYLED) {
        throw CallError("the LINEATTRS has LA_STYLED but no style array");
    }
    attrs = given;
    attrs.fl = (given.fl & ~FLONG{LA_STYLED}) | (styled ? FLONG{LA_STYLED} : 0);
    transform = forDriver(state.placement.transform());
    if (!isWide()) {
        CosmeticStyle().assign(attrs, {});
    }
    copyStyle();
}

void DdiPen::take(const DdiPen& other) {
    attrs = other.attrs;
    transform = other.transform;
    copyStyle();
}

/// Only a wide pen's style is ever changed.
void DdiPen::copyStyle() {
    if (isWide()) {
        style_.assign(attrs.pstyle, attrs.pstyle + (attrs.pstyle != nullptr ? attrs.cstyle : 0));
        attrs.pstyle = style_.empty() ? nullptr : style_.data();
    }
}

Measure DdiPen::measureFor(bool whole, const DrawingState& state) const {
    // A pen with fractions does no harm unless the units are large too.
    constexpr double kLargeUnit = 4;
    const auto isWholeLength = [](FLOAT_LONG length) { return isWholeNumber(length.e); };
    const bool wholePen =
        isWholeLength(attrs.elWidth) && std::ranges::all_of(style_, isWholeLength);
    if (!whole || state.mapping.page != Transform{} ||
        (!wholePen && Matrix::of(state.placement.transform()).greatestScale() > kLargeUnit)) {
        return Measure::TrueLengths;
    }
    return state.placement.isWin32s() && state.pen.isWhole() && isWholeLength(attrs.elWidth)
               ? Measure::AsWindows
               : Measure::WholeLengths;
}

void DdiPen::suit(FigureKind kind, bool whole, const DrawingState& state, Geometry geometry) {
    if (!isWide() || geometry == Geometry::Ideal) {
        return;
    }
    const Measure measure = measureFor(whole, state);
    transform = {transform.matrix, measure};
    if (measure != Measure::TrueLengths && isRounded(kind)) {
        makeRound(state.pen.hasStockDashes());
    } else if (measure != Measure::TrueLengths && kind == FigureKind::Rectangle &&
               state.pen.isFromCreatePen()) {
        attrs.iJoin = JOIN_MITER;
    }
}

/// Stock dashes allow for the caps that they then get.
void DdiPen::makeRound(bool stockDashes) {
    for (std::size_t i = 0; stockDashes && attrs.iEndCap == ENDCAP_BUTT && i < style_.size(); ++i) {
        style_[i].e += i % 2 == 0 ? -attrs.elWidth.e : attrs.elWidth.e;
    }
    attrs.iEndCap = ENDCAP_ROUND;
    attrs.iJoin = JOIN_ROUND;
}

} // namespace ddisim
