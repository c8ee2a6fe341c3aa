// A call as a line of a scene.
#include "players/scene/constants.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace ddisim::calls {
namespace {

/// Each argument adds its words, with a space before each.
class Printer {
public:
    explicit Printer(std::string_view name) : text(name) {}

    void add(double number) { word(fmt::to_string(number)); }
    void add(int number) { word(fmt::to_string(number)); }
    void add(std::uint64_t bits) { word(fmt::format("{:#x}", bits)); }
    void add(Color color) { word(fmt::format("#{:06x}", color.toHex())); }
    void add(Pixel pixel) { addAll(pixel.x, pixel.y); }
    void add(WorldPoint point) { addAll(point.x, point.y); }
    void add(const WorldRect& r) { addAll(r.left, r.top, r.right, r.bottom); }
    void add(const Transform& t) { addAll(t.m11, t.m12, t.m21, t.m22, t.dx, t.dy); }
    template <int Default>
    void add(Optional<Default> value) {
        add(value.number);
    }
    void add(PenPaint paint) { paint.color ? add(*paint.color) : word("BRUSH"); }

    void add(const std::string& string) {
        word("\"");
        for (const char c : string) {
            (text += c == '"' || c == '\\' ? "\\" : "") += c == '\n' || c == '\r' ? ' ' : c;
        }
        text += '"';
    }

    void add(PenFlags style) {
        const bool geometric = (style.bits & kPenTypeMask) != 0;
        word(geometric ? "PS_GEOMETRIC|" : "");
        text += nameIn(kConstants<PenStyle>, style.bits & kPenStyleMask);
        for (const int field : {style.bits & kEndCapMask, style.bits & kJoinMask}) {
            text += field != 0 ? fmt::format("|{}", nameIn(kConstants<PenStyle>, field)) : "";
        }
    }

    void add(const TypedPoint& typed) {
        word(nameIn(kConstants<PointType>, typed.type & ~kCloseFigure) +
             ((typed.type & kCloseFigure) != 0 ? "|PT_CLOSEFIGURE" : ""));
        add(typed.point);
    }

    template <class Enum>
        requires std::is_enum_v<Enum>
    void add(Enum value) {
        word(nameIn(kConstants<Enum>, static_cast<int>(value)));
    }

    template <class Item>
    void add(const std::vector<Item>& items) {
        for (const Item& item : items) {
            add(item);
        }
    }

    template <class... Values>
    void addAll(const Values&... values) {
        (add(values), ...);
    }

    std::string text;

private:
    void word(std::string_view next) { (text += ' ') += next; }
};

} // namespace

std::string textOf(const Call& call) {
    return std::visit(
        [](const auto& one) {
            Printer printer(one.kName);
            std::apply([&](const auto&... values) { printer.addAll(values...); }, one.arguments);
            return std::move(printer.text);
        },
        call);
}

std::string sceneOf(std::span<const Call> calls) {
    std::string scene;
    for (const Call& call : calls) {
        (scene += textOf(call)) += '\n';
    }
    return scene;
}

} // namespace ddisim::calls
