#include "engine/translation.hpp"

#include "device/colors.hpp"
#include "engine/engine.hpp"

#include <algorithm>

namespace ddisim {
namespace {

/// The colours of a table, or the masks of bit fields, on one side of a translation.
std::vector<ULONG> paletteIn(const Translation& translation, ULONG which, const Palette* screens) {
    const bool ofSource =
        (which == XO_SRCPALETTE || which == XO_SRCBITFIELDS) && translation.flXlate != XO_TRIVIAL;
    const bool wantsMasks = which == XO_SRCBITFIELDS || which == XO_DESTBITFIELDS;
    std::vector<ULONG> entries;
    if (ofSource && wantsMasks && translation.cEntries == 0) {
        entries.assign(Palette::kBlueLowest.begin(), Palette::kBlueLowest.end());
    } else if (ofSource && !wantsMasks) {
        for (const ULONG value : std::span(translation.pulXlate, translation.cEntries)) {
            entries.push_back(refOf(translation.screen->colorOf(value)));
        }
    } else if (!ofSource && screens != nullptr) {
        entries = screens->entries();
        if (wantsMasks) {
            entries.assign(screens->masks().begin(),
                           entries.empty() ? screens->masks().end() : screens->masks().begin());
        }
    }
    return entries;
}

} // namespace

Translation::Translation(const Screen& to, bool trivial, std::span<ULONG> table)
    : XLATEOBJ{}, screen(&to) {
    flXlate = (trivial ? XO_TRIVIAL : 0U) | (table.empty() ? 0U : XO_TABLE);
    cEntries = static_cast<ULONG>(table.size());
    pulXlate = table.empty() ? nullptr : table.data();
}

} // namespace ddisim

using namespace ddisim;

ULONG APIENTRY XLATEOBJ_iXlate(XLATEOBJ* pxlo, ULONG iColor) {
    if (pxlo == nullptr || (pxlo->flXlate & XO_TRIVIAL) != 0) {
        return iColor;
    }
    if ((pxlo->flXlate & XO_TABLE) != 0) {
        return iColor < pxlo->cEntries ? pxlo->pulXlate[iColor] : DDI_ERROR;
    }
    return static_cast<Translation*>(pxlo)->screen->valueOf(Color::hex(iColor));
}

ULONG* APIENTRY XLATEOBJ_piVector(XLATEOBJ* pxlo) {
    return pxlo == nullptr ? nullptr : pxlo->pulXlate;
}

ULONG APIENTRY XLATEOBJ_cGetPalette(XLATEOBJ* pxlo, ULONG iPal, ULONG cPal, ULONG* pPal) {
    return serve(0U, [&](Engine& engine) {
        std::vector<ULONG> entries;
        if (pxlo != nullptr) {
            entries = paletteIn(*static_cast<Translation*>(pxlo), iPal, engine.palette);
        }
        const auto count = static_cast<ULONG>(std::min<std::size_t>(cPal, entries.size()));
        std::copy_n(entries.begin(), count, pPal);
        engine.trace("XLATEOBJ_cGetPalette {} -> {}", iPal, count);
        return count;
    });
}
