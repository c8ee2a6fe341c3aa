// Display: the functions that a driver must have, by what it hooks.
#include "display/ddi_function.hpp"
#include "display/display.hpp"
#include "engine/describe.hpp"

namespace ddisim {
namespace {

/// The hooks of the functions that GDI never calls.
constexpr auto kOtherHooks = std::to_array<std::pair<FLONG, ULONG>>({
    {HOOK_TEXTOUT, INDEX_DrvTextOut},
    {HOOK_STRETCHBLT, INDEX_DrvStretchBlt},
    {HOOK_STRETCHBLTROP, INDEX_DrvStretchBltROP},
    {HOOK_PLGBLT, INDEX_DrvPlgBlt},
    {HOOK_TRANSPARENTBLT, INDEX_DrvTransparentBlt},
    {HOOK_ALPHABLEND, INDEX_DrvAlphaBlend},
    {HOOK_GRADIENTFILL, INDEX_DrvGradientFill},
});

/// Calls visit(hook, index) for every hook of a drawing function.
template <class Visit>
void forEachHook(Visit&& visit) {
    for (const DdiFunctionInfo& function : kDdiFunctions) {
        visit(function.hook, function.index);
    }
    for (const auto& [hook, index] : kOtherHooks) {
        visit(hook, index);
    }
}

} // namespace

FLONG Display::usableHooks() const {
    FLONG hooks = surface_->hooks;
    forEachHook([&](FLONG hook, ULONG index) { hooks &= driver_->has(index) ? ~FLONG{0} : ~hook; });
    return hooks;
}

void Display::checkHooks() const {
    constexpr FLONG kWaysToALine =
        HOOK_STROKEPATH | HOOK_PAINT | HOOK_LINETO | HOOK_BITBLT | HOOK_COPYBITS;
    if (!surface_->hasBits() && (surface_->hooks & kWaysToALine) == 0) {
        throw Error("its surface has no bits for GDI to draw on, so it must hook DrvStrokePath or "
                    "DrvCopyBits");
    }
}

void Display::noteWhatWindowsRequires() {
    const auto note = [&](std::string_view form, ULONG index) {
        engine_.note(
            {Hazard::Kind::Function, fmt::format(fmt::runtime(form), nameOfDriverFunction(index))});
    };
    std::vector<ULONG> required{INDEX_DrvDisableDriver};
    if (gdiInfo_.ulTechnology != DT_RASPRINTER) {
        required.insert(required.end(), {INDEX_DrvGetModes, INDEX_DrvAssertMode});
    }
    if ((capabilities() & GCAPS_PALMANAGED) != 0) {
        required.push_back(INDEX_DrvSetPalette);
    }
    for (const ULONG index : required) {
        if (!driver_->has(index)) {
            note("its DRVFN table lacks the required function {}", index);
        }
    }
    const bool opaque = surface_->iType != STYPE_BITMAP;
    forEachHook([&](FLONG hook, ULONG index) {
        const bool hooked = (surface_->hooks & hook) != 0;
        if (hooked && !driver_->has(index)) {
            note("it hooks {}, but its DRVFN table lacks that function", index);
        } else if (!hooked && opaque &&
                   (hook & (HOOK_STROKEPATH | HOOK_COPYBITS | HOOK_TEXTOUT)) != 0) {
            note("its surface has no bits for GDI to draw on, so it must hook {}", index);
        }
    });
    if ((surface_->hooks & HOOK_SYNCHRONIZE) != 0 && !driver_->has(INDEX_DrvSynchronize) &&
        !driver_->has(INDEX_DrvSynchronizeSurface)) {
        note("it hooks {}, but its DRVFN table lacks that function", INDEX_DrvSynchronize);
    }
    if (opaque && (usableHooks() & (HOOK_PAINT | HOOK_FILLPATH | HOOK_BITBLT | HOOK_COPYBITS)) ==
                      HOOK_PAINT) {
        note("it has no way to fill but {}, which Windows 2000 and later never call",
             INDEX_DrvPaint);
    }
    for (Hazard& hazard :
         engine_.hosted ? engine_.hosted->hazardsOfLoading() : std::vector<Hazard>()) {
        engine_.note(std::move(hazard));
    }
}

} // namespace ddisim
