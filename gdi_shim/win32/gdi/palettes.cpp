// Logical palettes.
#include "win32/gdi/dc.hpp"

#include <algorithm>
#include <bit>

namespace ddisim::win32 {
namespace {

std::vector<COLORREF> colorsOf(std::span<const PALETTEENTRY> entries) {
    std::vector<COLORREF> colors(entries.size());
    std::ranges::transform(entries, colors.begin(),
                           [](PALETTEENTRY entry) { return std::bit_cast<COLORREF>(entry); });
    return colors;
}

LogicalPalette& editable(const PaletteHandle& handle) {
    require(!handle.isStock, "the default palette cannot be changed");
    return handle.palette();
}

} // namespace

std::size_t PaletteHandle::describe(std::size_t room, void* buffer) const {
    return describeAs(static_cast<WORD>(palette().entries()->size()), room, buffer);
}

} // namespace ddisim::win32

using namespace ddisim;
using namespace ddisim::win32;

HPALETTE CreatePalette(const LOGPALETTE* palette) {
    return created<HPALETTE>([&] {
        require(at(palette).palNumEntries != 0, "a palette needs an entry");
        return std::make_shared<PaletteHandle>(std::make_shared<LogicalPalette>(
            colorsOf({palette->palPalEntry, palette->palNumEntries})));
    });
}

HPALETTE SelectPalette(HDC hdc, HPALETTE handle, BOOL /*background*/) {
    return withDc(hdc, HPALETTE{}, [&](Dc& dc) {
        const auto palette = objectOf<PaletteHandle>(handle);
        HGDIOBJ old = GetCurrentObject(hdc, OBJ_PAL);
        dc.context().select(palette->tool, palette);
        return old;
    });
}

// A device keeps its own colours, so this only takes up the entries that have been edited.
UINT RealizePalette(HDC hdc) {
    return withDc(hdc, GDI_ERROR, [](Dc& dc) {
        dc.context().painter.stateChanged();
        return 0;
    });
}

UINT GetPaletteEntries(HPALETTE handle, UINT first, UINT count, LPPALETTEENTRY entries) {
    return guarded(0U, [&] {
        const LogicalPalette::Entries all = objectOf<PaletteHandle>(handle)->palette().entries();
        if (entries == nullptr || count == 0) {
            return all->size();
        }
        const std::span rest = std::span(*all).subspan(std::min<std::size_t>(first, all->size()));
        const std::span asked = rest.first(std::min<std::size_t>(count, rest.size()));
        std::ranges::transform(asked, entries,
                               [](COLORREF color) { return std::bit_cast<PALETTEENTRY>(color); });
        return asked.size();
    });
}

UINT SetPaletteEntries(HPALETTE handle, UINT first, UINT count, const PALETTEENTRY* entries) {
    return guarded(0U, [&] {
        return editable(*objectOf<PaletteHandle>(handle))
            .set(first, colorsOf(arrayAt(entries, count)));
    });
}

BOOL ResizePalette(HPALETTE handle, UINT count) {
    return guarded(FALSE, [&] { editable(*objectOf<PaletteHandle>(handle)).resize(count); });
}

UINT GetNearestPaletteIndex(HPALETTE handle, COLORREF color) {
    return guarded(CLR_INVALID, [&] {
        return nearestIn(*objectOf<PaletteHandle>(handle)->palette().entries(), colorOfRef(color));
    });
}
