#include "support/errors.hpp"
#include "win32/gdi/objects.hpp"

#include <algorithm>
#include <cstring>

namespace ddisim::win32 {
namespace {

constexpr std::size_t kExtPenHead = offsetof(EXTLOGPEN, elpStyleEntry);

std::shared_ptr<PenHandle> newExtPen(DWORD style, DWORD width, LOGBRUSH brush,
                                     std::span<const DWORD> lengths) {
    require(lengths.size() <= limits::kStyleEntries, "a style has at most 16 lengths");
    ExtPen pen = penWithStyle(static_cast<int>(style));
    pen.width = std::abs(1.0 * static_cast<int>(width));
    for (const DWORD length : lengths) {
        pen.lengths.push_back(static_cast<int>(length));
    }
    try {
        pen.brush = brushOf(brush);
        brush.lbStyle = brush.lbStyle == BS_DIBPATTERN ? BS_DIBPATTERNPT : brush.lbStyle;
        brush.lbColor = brush.lbStyle >= BS_PATTERN ? 0 : brush.lbColor;
        if (pen.brush.kind() == Brush::Kind::Solid && brush.lbStyle == BS_HATCHED) {
            brush = {BS_SOLID, brush.lbColor, 0};
        }
        return std::make_shared<PenHandle>(Pen(std::move(pen)), brush);
    } catch (const QuietError& error) {
        throw CallError(error.what()); // Windows gives a code for every bad pen.
    }
}

} // namespace

std::size_t PenHandle::describe(std::size_t room, void* buffer) const {
    const ExtPen& pen = std::get<Pen>(tool).fields();
    const bool extended = type() == OBJ_EXTPEN;
    const std::size_t size =
        extended ? kExtPenHead + sizeof(DWORD) * pen.lengths.size() : sizeof(LOGPEN);
    if (buffer == nullptr) {
        return size;
    }
    require(room >= size, "the buffer is too small", kNoCode);
    const auto style = static_cast<DWORD>(static_cast<int>(pen.type) | static_cast<int>(pen.style) |
                                          static_cast<int>(pen.cap) | static_cast<int>(pen.join));
    const auto width = static_cast<DWORD>(pen.width);
    if (extended) {
        const std::vector<DWORD> lengths(pen.lengths.begin(), pen.lengths.end());
        const EXTLOGPEN head{style,
                             width,
                             brush_.lbStyle,
                             brush_.lbColor,
                             brush_.lbHatch,
                             static_cast<DWORD>(lengths.size()),
                             {}};
        std::memcpy(buffer, &head, kExtPenHead);
        std::ranges::copy(std::as_bytes(std::span(lengths)),
                          static_cast<std::byte*>(buffer) + kExtPenHead);
    } else if (style == PS_NULL && room == sizeof(EXTLOGPEN)) { // It stands for both kinds.
        const EXTLOGPEN none{PS_NULL, 0, 0, 0, 0, 0, {}};
        std::memcpy(buffer, &none, room);
        return room;
    } else {
        const LOGPEN plain{style, {static_cast<LONG>(width), 0}, brush_.lbColor};
        std::memcpy(buffer, &plain, size);
    }
    return size;
}

} // namespace ddisim::win32

using namespace ddisim;
using namespace ddisim::win32;

HPEN CreatePen(int style, int width, COLORREF color) {
    return guarded(HPEN{}, [&] {
        return style == PS_NULL ? GetStockObject(NULL_PEN)
                                : publish(std::make_shared<PenHandle>(
                                      Pen::ofLogPen(style, width, ColorRef(color)),
                                      LOGBRUSH{BS_SOLID, color, 0}));
    });
}

HPEN CreatePenIndirect(const LOGPEN* pen) {
    return guarded(HPEN{}, [&] {
        const auto [style, width, color] = at(pen);
        return CreatePen(static_cast<int>(style), width.x, color);
    });
}

HPEN ExtCreatePen(DWORD style, DWORD width, const LOGBRUSH* brush, DWORD count,
                  const DWORD* lengths) {
    return guarded(HPEN{}, [&] {
        const bool userStyle = (style & PS_STYLE_MASK) == PS_USERSTYLE;
        require(lengths == nullptr || userStyle, "only a PS_USERSTYLE pen takes lengths");
        require(!userStyle || static_cast<int>(count) >= 0, "the count is negative", kNoCode);
        const bool hollow = at(brush).lbStyle == BS_NULL && (style & PS_GEOMETRIC) != 0;
        if (hollow || (style & PS_STYLE_MASK) == PS_NULL) {
            return GetStockObject(NULL_PEN);
        }
        return publish(newExtPen(style, width, *brush, arrayAt(lengths, count)));
    });
}
