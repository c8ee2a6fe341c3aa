#include "players/emf/text.hpp"

#include "context/context.hpp"

#include <algorithm>

namespace ddisim::emf {
namespace {

constexpr std::uint32_t kOpaque = 0x2;   // ETO_OPAQUE
constexpr std::uint32_t kNoRect = 0x100; // ETO_NO_RECT

/// One string of a record.
struct TextItem {
    bool hasCharacters;
    std::optional<WorldRect> opaque;
};

TextItem readTextItem(ByteReader& record, bool small) {
    record.point();
    const bool hasCharacters = record.u32() != 0;
    record.take(small ? 0 : 4);
    const std::uint32_t options = record.u32();
    record.take(small ? 12 : 0);
    const std::optional<WorldRect> rect = (options & kNoRect) == 0 && record.left() >= 16
                                              ? std::optional(record.rect())
                                              : std::nullopt;
    record.take(std::min<std::size_t>(4, record.left())); // Where its spacings are.
    return {hasCharacters, (options & kOpaque) != 0 ? rect : std::nullopt};
}

/// Nothing if the record is too short to tell. It is still only text, so that is no reason to
/// refuse the file.
std::optional<std::vector<TextItem>> readTextItems(RecordType type, ByteReader& record) {
    const bool small = type == RecordType::SmallTextOut;
    const bool many = type == RecordType::PolyTextOutA || type == RecordType::PolyTextOutW;
    try {
        record.take(small ? 0 : 28); // The bounds, the graphics mode and the scales.
        std::vector<TextItem> items;
        for (std::uint32_t left = many ? record.u32() : 1; left != 0; --left) {
            items.push_back(readTextItem(record, small));
        }
        return items;
    } catch (const Error&) {
        return std::nullopt;
    }
}

} // namespace

bool playText(RecordType type, ByteReader& record, DeviceContext& dc, Omissions& omissions) {
    using enum RecordType;
    if (std::ranges::count(
            std::array{ExtTextOutA, ExtTextOutW, PolyTextOutA, PolyTextOutW, SmallTextOut}, type) ==
        0) {
        return false;
    }
    const std::vector<TextItem> items =
        readTextItems(type, record).value_or(std::vector{TextItem{true, {}}});
    if (std::ranges::any_of(items, &TextItem::hasCharacters)) {
        omissions.skipText();
    }
    for (const TextItem& item : items) {
        if (item.opaque && !dc.inPath()) {
            Context& context = Context::of(dc);
            context.paintRects({&*item.opaque, 1}, solidBrush(context.state().backgroundColor),
                               Rop2::CopyPen);
        }
    }
    return true;
}

} // namespace ddisim::emf
