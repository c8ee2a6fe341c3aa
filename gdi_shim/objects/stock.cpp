#include "objects/stock.hpp"

#include <ddisim/error.hpp>

#include <fmt/format.h>

namespace ddisim {

Font systemFont() {
    return {
        .height = 16, .face = "System", .weight = 700, .pitchAndFamily = 0x22, .inPixels = true};
}

Tool stockObject(std::uint32_t number) {
    constexpr std::array<std::uint32_t, 5> kGreys{0xFFFFFF, 0xC0C0C0, 0x808080, 0x404040, 0};
    enum : std::uint32_t {
        NullBrush = 5,
        WhitePen,
        BlackPen,
        NullPen,
        OemFixedFont = 10,
        AnsiFixedFont,
        AnsiVariableFont,
        SystemFont,
        DeviceFont,
        DefaultPalette,
        SystemFixedFont,
        GuiFont,
        DcBrush,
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
    case OemFixedFont:
        return Font{.height = 12,
                    .face = "Courier",
                    .charSet = 255,
                    .pitchAndFamily = 0x31,
                    .inPixels = true};
    case AnsiFixedFont:
    case SystemFixedFont:
        return Font{.height = 15, .face = "Courier", .pitchAndFamily = 0x31, .inPixels = true};
    case AnsiVariableFont:
    case GuiFont:
        return Font{
            .height = -11, .face = "MS Shell Dlg", .pitchAndFamily = 0x22, .inPixels = true};
    case SystemFont:
    case DeviceFont:
        return systemFont();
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
        throw CallError(fmt::format("there is no stock object {}", number));
    }
}

} // namespace ddisim
