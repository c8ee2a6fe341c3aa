#include "kit/trial/driver_profile.hpp"

#include "context/context.hpp"

namespace ddisim::kit {

DriverProfile DriverProfile::of(const DeviceContext& dc) {
    using reference::DeviceKind;
    Display& display = Context::of(dc).display;
    const DdiCaller& caller = Context::of(dc).ladder.caller();
    const StyleSteps steps = display.engine().steps;
    // By model. The VGA starts with the EGA's colours, and a custom device has those of another at
    // its depth.
    const ULONG bits = display.device().cBitsPerPixel;
    const DeviceKind custom =
        bits == 1 ? DeviceKind::DotMatrix : (bits == 4 ? DeviceKind::Ega : DeviceKind::Dib);
    const DeviceKind kind = std::array{DeviceKind::Dib,  DeviceKind::Ega, DeviceKind::DotMatrix,
                                       DeviceKind::Coco, DeviceKind::Ega, custom}
                                .at(display.device().iModel);
    const bool opaque = !display.surface().hasBits();
    const int depth = opaque ? static_cast<int>(display.device().cBitsPerPixel)
                             : depthOf(display.surface().iBitmapFormat);
    const bool byPalette = display.usesDriversPalette() || (kind == DeviceKind::Dib && depth < 24);
    const auto claims = [&](FLONG flag) { return (display.capabilities() & flag) != 0; };
    decltype(hooked) hooked;
    decltype(unhooked) unhooked;
    for (std::size_t i = 0; i < kDdiFunctions.size(); ++i) {
        hooked[i] = caller.isHooked(static_cast<DdiFunction>(i));
        unhooked[i] = !hooked[i] && display.driver().has(kDdiFunctions.at(i).index);
    }
    return {.size = dc.size(),
            .steps = {steps.x, steps.y, steps.den},
            .device = byPalette ? std::nullopt : std::optional(kind),
            .depth = depth,
            .opaque = opaque,
            .dithers = display.dithers() || display.convertsColors() ||
                       claims(GCAPS_COLOR_DITHER) || (opaque && kind == DeviceKind::DotMatrix),
            .drawsOnOwnBitmap = dc.drawsOnOwnBitmap(),
            .isHosted = display.engine().hosted != nullptr,
            .assertsMode = display.driver().has(INDEX_DrvAssertMode),
            .hooked = hooked,
            .unhooked = unhooked,
            .takesCurves = claims(GCAPS_BEZIERS),
            .strokesWideLines =
                caller.isHooked(DdiFunction::StrokePath) && claims(GCAPS_GEOMETRICWIDE),
            .fillsAlternate = claims(GCAPS_ALTERNATEFILL),
            .fillsWinding = claims(GCAPS_WINDINGFILL),
            .geometry = display.engine().geometry};
}

} // namespace ddisim::kit
