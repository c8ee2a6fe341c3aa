#include "context/pen.hpp"

#include "raster/style.hpp"
#include "support/checks.hpp"

#include <limits>
#include <numeric>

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

/// A value too large for a float becomes infinite, and is then refused by name.
FLOATL toFloat(double value) {
    return value > std::numeric_limits<FLOATL>::max() ? std::numeric_limits<FLOATL>::infinity()
                                                      : static_cast<FLOATL>(value);
}

void checkLengths(const ExtPen& pen) {
    if (pen.style != PenStyle::UserStyle) {
        if (!pen.lengths.empty()) {
            throw CallError("only a PS_USERSTYLE pen takes lengths");
        }
        return;
    }
    if (pen.lengths.empty() || pen.lengths.size() > limits::kStyleEntries) {
        throw CallError(fmt::format("the style has {} lengths, outside the limit of 1 to 16",
                                    pen.lengths.size()));
    }
    const bool cosmetic = pen.type == PenType::Cosmetic;
    double sum = 0;
    for (const double length : pen.lengths) {
        sum += finiteValue(toFloat(notNegative(length, "a style length")), "a style length");
        if (cosmetic && length != std::floor(length)) {
            throw CallError(
                fmt::format("a cosmetic style's lengths are whole numbers, but one is {}", length));
        }
    }
    checkStyleSum(sum, cosmetic);
}

void checkCosmetic(const ExtPen& pen) {
    if (pen.width != 1) {
        throw CallError(fmt::format(
            "a cosmetic pen's width must be 1, not {}; a wide pen needs PS_GEOMETRIC", pen.width));
    }
    if (pen.brush.kind() != Brush::Kind::Solid && pen.brush.kind() != Brush::Kind::Null) {
        throw CallError("a cosmetic pen's brush must be solid; any other needs PS_GEOMETRIC");
    }
}

} // namespace

Pen::Pen(PenStyle style, double width, Color color)
    : pen_{.style = inRange(style, PenStyle::Solid, PenStyle::Alternate, "pen style"),
           .width = notNegative(width, "the pen's width"),
           .brush = color} {
    if (style > PenStyle::InsideFrame) {
        throw CallError("PS_USERSTYLE and PS_ALTERNATE need ExtCreatePen");
    }
}

Pen::Pen(ExtPen pen) : pen_(std::move(pen)), fromCreatePen_(false) {
    inRange(pen_.style, PenStyle::Solid, PenStyle::Alternate, "pen style");
    if ((pen_.type != PenType::Cosmetic && pen_.type != PenType::Geometric) ||
        (pen_.cap != EndCap::Round && pen_.cap != EndCap::Square && pen_.cap != EndCap::Flat) ||
        (pen_.join != Join::Round && pen_.join != Join::Bevel && pen_.join != Join::Miter)) {
        throw CallError("the pen's type, end cap or join is not a known one");
    }
    notNegative(pen_.width, "the pen's width");
    checkLengths(pen_);
    if (pen_.type == PenType::Geometric && pen_.style == PenStyle::Alternate) {
        throw CallError("PS_ALTERNATE is for cosmetic pens only");
    }
    if (pen_.type == PenType::Cosmetic && !isNull()) {
        checkCosmetic(pen_);
    }
}

LINEATTRS Pen::attrsFor(const Matrix& worldToDevice, double miterLimit, Style& style) const {
    const bool geometric = fromCreatePen_ ? pen_.width * length(worldToDevice({1, 0})) >= 1.5
                                          : pen_.type == PenType::Geometric;
    const bool isStock = pen_.style != PenStyle::UserStyle;
    const std::span<const double> lengths =
        isStock
            ? stockLengths(fromCreatePen_ && geometric ? PenStyle::Solid : pen_.style, geometric)
            : pen_.lengths;
    LINEATTRS attrs{};
    if (!lengths.empty()) {
        attrs.fl = LA_STYLED;
        attrs.cstyle = static_cast<ULONG>(lengths.size());
        attrs.pstyle = style.data();
    }
    if (!geometric) {
        attrs.fl |= pen_.style == PenStyle::Alternate ? FLONG{LA_ALTERNATE} : 0;
        attrs.elWidth.l = 1;
        std::ranges::transform(lengths, style.begin(), [](double units) {
            return FLOAT_LONG{.l = static_cast<LONG>(units)};
        });
        return attrs;
    }
    attrs.fl |= LA_GEOMETRIC;
    attrs.iEndCap = static_cast<ULONG>(pen_.cap) / static_cast<ULONG>(EndCap::Square);
    attrs.iJoin = static_cast<ULONG>(pen_.join) / static_cast<ULONG>(Join::Bevel);
    attrs.elWidth.e = toFloat(pen_.width);
    attrs.eMiterLimit = toFloat(miterLimit);
    // Stock lengths are in widths of the pen as it is drawn. Two caps add one width to each dash.
    const double unit = std::max(pen_.width, 1 / worldToDevice.greatestScale());
    const double caps = pen_.cap == EndCap::Flat ? 0 : 1;
    for (std::size_t i = 0; i < lengths.size(); ++i) {
        style.at(i).e =
            toFloat(isStock ? (lengths[i] + (i % 2 == 0 ? -caps : caps)) * unit : lengths[i]);
    }
    return attrs;
}

LINEATTRS checkedAttrs(const LINEATTRS& attrs) {
    LINEATTRS checked = attrs;
    const bool styled = attrs.pstyle != nullptr && attrs.cstyle != 0;
    if (!styled && (attrs.fl & (LA_STYLED | LA_ALTERNATE)) == LA_STYLED) {
        throw CallError("the LINEATTRS has LA_STYLED but no style array");
    }
    checked.fl = (attrs.fl & ~FLONG{LA_STYLED}) | (styled ? FLONG{LA_STYLED} : 0);
    if ((attrs.fl & LA_GEOMETRIC) == 0) {
        CosmeticStyle().assign(checked, {});
    }
    return checked;
}

} // namespace ddisim
