#pragma once

#include "objects/color_ref.hpp"

#include <memory>
#include <vector>

namespace ddisim {

/// A program's own list of colours, which PALETTEINDEX counts into.
class LogicalPalette {
public:
    /// An edit makes a new list, so two that have one address are equal.
    using Entries = std::shared_ptr<const std::vector<COLORREF>>;

    /// Windows' twenty default colours.
    LogicalPalette();
    explicit LogicalPalette(std::vector<COLORREF> entries);

    /// Returns how many of them fit.
    std::size_t set(std::size_t first, std::span<const COLORREF> entries);
    void resize(std::size_t size);

    [[nodiscard]] const Entries& entries() const { return entries_; }
    /// An index past the end gives the first entry.
    [[nodiscard]] Shade shadeOf(ColorRef color) const;
    /// A bitmap's colour table with its palette indices looked up. Those wrap round.
    [[nodiscard]] std::vector<COLORREF> lookedUp(std::vector<COLORREF> table) const;

private:
    Entries entries_;
};

} // namespace ddisim
