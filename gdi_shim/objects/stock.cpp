#include "objects/stock.hpp"

#include <ddisim/error.hpp>

#include <fmt/format.h>

namespace ddisim {

Tool stockObject(std::uint32_t number) {
    constexpr std::array<std::uint32_t, 5> kGreys{0xFFFFFF, 0xC0C0C0, 0x808080, 0x404040, 0};
    enum : std::uint32_t {
        NullBrush = 5,
        WhitePen,
        BlackPen,
        NullPen,
        FirstFont = 10,
        DefaultPalette = 15,
        DcBrush = 18,
        DcPen
    };
    switch (number) {
    case NullBrush:
        return Brush::null();
    case WhitePen:
    case BlackPen:
        return Pen(PenStyle::Solid, 0, number == WhitePen ? kWhite : kBlack);
    case NullPen:
        return Pen(PenStyle::Null, 1, kBlack);
    case DefaultPalette:
        return std::make_shared<LogicalPalette>();
    case DcBrush:
        return solidBrush(ColorRef(0xFFFFFF, ColorRef::Source::DcBrush));
    case DcPen:
        return Pen(PenStyle::Solid, 0, ColorRef(0, ColorRef::Source::DcPen));
    default:
        if (number < kGreys.size()) {
            return Brush(Color::hex(kGreys.at(number)));
        }
        if (number >= FirstFont && number < DcBrush) {
            return Font();
        }
        throw CallError(fmt::format("there is no stock object {}", number));
    }
}

} // namespace ddisim
