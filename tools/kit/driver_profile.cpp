#include "kit/driver_profile.hpp"

#include "context/context.hpp"

namespace ddisim::kit {

DriverProfile DriverProfile::of(const DeviceContext& dc) {
    using reference::DeviceKind;
    Display& display = Context::of(dc).display;
    const DdiCaller& caller = Context::of(dc).ladder.caller();
    const StyleSteps steps = display.engine().steps;
    const DeviceKind kind =
        std::array{DeviceKind::Dib, DeviceKind::Ega, DeviceKind::DotMatrix, DeviceKind::Coco}.at(
            display.device().iModel);
    const auto claims = [&](FLONG flag) { return (display.capabilities() & flag) != 0; };
    const auto ifUnhooked = [&](DdiFunction call, ULONG index) {
        return display.driver().has(index) && !caller.isHooked(call) ? DdiCaller::nameOf(call) : "";
    };
    return {.size = dc.size(),
            .steps = {steps.x, steps.y, steps.den},
            .device = display.surface().hasBits() ? std::nullopt : std::optional(kind),
            .depth = depthOf(display.surface().iBitmapFormat),
            .dithers = display.dithers() || claims(GCAPS_COLOR_DITHER) ||
                       (!display.surface().hasBits() && kind == DeviceKind::DotMatrix),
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
