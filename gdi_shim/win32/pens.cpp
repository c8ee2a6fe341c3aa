#include "players/win32_values.hpp"
#include "win32/colors.hpp"
#include "win32/tools.hpp"

#include <algorithm>
#include <cstring>
#include <numeric>

namespace ddisim::win32 {
namespace {

DWORD magnitudeOf(int width) {
    return static_cast<DWORD>(std::abs(std::int64_t{width}));
}

} // namespace

// A style that CreatePen does not know is solid.
LogicalPen::LogicalPen(int style, int width, COLORREF color)
    : isExtended_(false),
      style_(style >= PS_SOLID && style <= PS_INSIDEFRAME ? static_cast<DWORD>(style) : PS_SOLID),
      width_(magnitudeOf(width)), fill_({BS_SOLID, color, 0}) {}

LogicalPen::LogicalPen(DWORD style, DWORD width, const LOGBRUSH& brush,
                       std::span<const DWORD> lengths)
    : isExtended_(true), style_(style), width_(magnitudeOf(static_cast<int>(width))), fill_(brush) {
    require(lengths.size() <= limits::kStyleEntries, "a style has at most 16 lengths");
    lengths_.assign(lengths.begin(), lengths.end());
    checkExtended();
}

/// Win32 refuses a bad pen when it is made, and not when it is selected.
void LogicalPen::checkExtended() const {
    const ExtPen pen = penWithStyle(static_cast<int>(style_));
    require(pen.style <= PenStyle::Alternate && pen.cap <= EndCap::Flat &&
                pen.join <= Join::Miter && pen.type <= PenType::Geometric,
            "the pen's style, type, end cap or join is not a known one");
    require((pen.style == PenStyle::UserStyle) != lengths_.empty(),
            "a pen has lengths if it is PS_USERSTYLE, and not otherwise");
    const std::int64_t sum = std::accumulate(lengths_.begin(), lengths_.end(), std::int64_t{0});
    require(lengths_.empty() || (sum > 0 && std::ranges::max(lengths_) <= MAXLONG),
            "a style's lengths are negative or all 0");
    if (pen.type == PenType::Geometric) {
        require(pen.style != PenStyle::Alternate, "PS_ALTERNATE is for cosmetic pens only");
        return;
    }
    require(width_ == 1 && fill_.log.lbStyle == BS_SOLID && pen.style != PenStyle::InsideFrame,
            "a cosmetic pen has a width of 1 and a solid brush, and is not PS_INSIDEFRAME");
    require(sum <= limits::kCosmeticStyleSum, "a cosmetic style's sum passes the limit of 32,767");
}

void LogicalPen::selectInto(DeviceContext& gdi, const PixelPacking* target) const {
    if (!isExtended_) {
        gdi.createPen(static_cast<PenStyle>(style_), width_, inkOf(fill_.log.lbColor, target));
        return;
    }
    ExtPen pen = penWithStyle(static_cast<int>(style_));
    pen.width = width_;
    pen.brush = fill_.brushFor(target);
    pen.lengths.assign(lengths_.begin(), lengths_.end());
    gdi.extCreatePen(pen);
}

std::size_t LogicalPen::describe(std::size_t room, void* buffer) const {
    constexpr std::size_t kHead = offsetof(EXTLOGPEN, elpStyleEntry);
    const std::size_t size = isExtended_ ? kHead + sizeof(DWORD) * lengths_.size() : sizeof(LOGPEN);
    if (buffer == nullptr) {
        return size;
    }
    require(room >= size, "the buffer is too small", kNoCode);
    const auto [brushStyle, color, hatch] = fill_.log;
    if (isExtended_) {
        const auto count = static_cast<DWORD>(lengths_.size());
        const EXTLOGPEN head{style_, width_, brushStyle, color, hatch, count, {}};
        std::memcpy(buffer, &head, kHead);
        std::ranges::copy(std::as_bytes(std::span(lengths_)),
                          static_cast<std::byte*>(buffer) + kHead);
    } else {
        const LOGPEN pen{style_, {static_cast<LONG>(width_), 0}, color};
        std::memcpy(buffer, &pen, size);
    }
    return size;
}

} // namespace ddisim::win32

using namespace ddisim::win32;

HPEN CreatePen(int style, int width, COLORREF color) {
    return guarded(HPEN{}, [&] {
        return style == PS_NULL ? GetStockObject(NULL_PEN)
                                : publish(std::make_shared<LogicalPen>(style, width, color));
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
        require(lengths == nullptr || (style & PS_STYLE_MASK) == PS_USERSTYLE,
                "only a PS_USERSTYLE pen takes lengths");
        const bool hollow = at(brush).lbStyle == BS_NULL && (style & PS_GEOMETRIC) != 0;
        if (hollow || (style & PS_STYLE_MASK) == PS_NULL) {
            return GetStockObject(NULL_PEN);
        }
        return publish(std::make_shared<LogicalPen>(style, width, *brush, arrayAt(lengths, count)));
    });
}
