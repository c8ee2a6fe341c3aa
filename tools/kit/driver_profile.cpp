#include "kit/driver_profile.hpp"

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
    const auto ifUnhooked = [&](DdiFunction call, ULONG index) {
        return display.driver().has(index) && !caller.isHooked(call) ? DdiCaller::nameOf(call) : "";
    };
    return {.size = dc.size(),
            .steps = {steps.x, steps.y, steps.den},
            .device = byPalette ? std::nullopt : std::optional(kind),
            .depth = depth,
            .opaque = opaque,
            .dithers = display.dithers() || claims(GCAPS_COLOR_DITHER) ||
                       (opaque && kind == DeviceKind::DotMatrix),
            .drawsOnOwnBitmap = dc.drawsOnOwnBitmap(),
            .hooksStrokePath = caller.isHooked(DdiFunction::StrokePath),
            .hooksLineTo = caller.isHooked(DdiFunction::LineTo),
            .hooksFillPath = caller.isHooked(DdiFunction::FillPath),
            .hooksPaint = caller.isHooked(DdiFunction::Paint),
            .strokesWideLines =
                caller.isHooked(DdiFunction::StrokePath) && claims(GCAPS_GEOMETRICWIDE),
            .fillsAlternate = claims(GCAPS_ALTERNATEFILL),
            .fillsWinding = claims(GCAPS_WINDINGFILL),
            .unhooked = {ifUnhooked(DdiFunction::StrokePath, INDEX_DrvStrokePath),
                         ifUnhooked(DdiFunction::FillPath, INDEX_DrvFillPath),
                         ifUnhooked(DdiFunction::Paint, INDEX_DrvPaint),
                         ifUnhooked(DdiFunction::LineTo, INDEX_DrvLineTo)},
            .geometry = display.engine().geometry};
}

} // namespace ddisim::kit
