#include "objects/logical_palette.hpp"

#include <ddisim/error.hpp>

#include <fmt/format.h>

#include <algorithm>

namespace ddisim {

LogicalPalette::LogicalPalette() {
    static const Entries kDefault = std::make_shared<std::vector<COLORREF>>(
        std::vector<COLORREF>{0x000000, 0x000080, 0x008000, 0x008080, 0x800000, 0x800080, 0x808000,
                              0xC0C0C0, 0xC0DCC0, 0xF0CAA6, 0xF0FBFF, 0xA4A0A0, 0x808080, 0x0000FF,
                              0x00FF00, 0x00FFFF, 0xFF0000, 0xFF00FF, 0xFFFF00, 0xFFFFFF});
    entries_ = kDefault;
}

LogicalPalette::LogicalPalette(std::vector<COLORREF> entries)
    : entries_(std::make_shared<std::vector<COLORREF>>(std::move(entries))) {}

std::size_t LogicalPalette::set(std::size_t first, std::span<const COLORREF> entries) {
    if (first >= entries_->size()) {
        throw CallError(fmt::format("the palette has no entry {}", first));
    }
    std::vector<COLORREF> edited = *entries_;
    const std::size_t count = std::min(entries.size(), edited.size() - first);
    std::ranges::copy(entries.first(count), &edited[first]);
    *this = LogicalPalette(std::move(edited));
    return count;
}

void LogicalPalette::resize(std::size_t size) {
    constexpr std::size_t kLargest = 1024;
    if (size == 0 || size > kLargest) {
        throw CallError(fmt::format("a palette cannot be given {} entries", size));
    }
    std::vector<COLORREF> edited = *entries_;
    edited.resize(size);
    *this = LogicalPalette(std::move(edited));
}

Shade LogicalPalette::shadeOf(ColorRef color) const {
    if (color.isTableIndex()) {
        return {kBlack, color.index()};
    }
    if (!color.isPaletteIndex()) {
        return {colorOfRef(color.bits)};
    }
    const std::size_t index = color.index() < entries_->size() ? color.index() : 0;
    return {entries_->empty() ? kBlack : colorOfRef((*entries_)[index])};
}

std::vector<COLORREF> LogicalPalette::lookedUp(std::vector<COLORREF> table) const {
    for (COLORREF& entry : table) {
        if (const ColorRef color(entry); color.isPaletteIndex()) {
            entry =
                entries_->empty() ? 0 : (*entries_)[color.index() % entries_->size()] & 0xFFFFFF;
        }
    }
    return table;
}

} // namespace ddisim
