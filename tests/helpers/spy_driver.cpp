#include "helpers/spy_driver.hpp"

#include <array>

namespace ddisim::testing {
namespace {

Spy* spy = nullptr;
HDEV spyDevice = nullptr;
HSURF spySurface = nullptr;

DHPDEV enablePdev(DEVMODEW* /*pdm*/, LPWSTR /*address*/, ULONG /*cPat*/, HSURF* patterns,
                  ULONG /*cjCaps*/, ULONG* caps, ULONG /*cjDevInfo*/, DEVINFO* devInfo,
                  HDEV /*hdev*/, LPWSTR /*name*/, HANDLE hDriver) {
    spy->hardware = static_cast<DDISIM_HARDWARE*>(hDriver);
    spy->lifeCycle += " EnablePDEV";
    auto* info = reinterpret_cast<GDIINFO*>(caps);
    info->xStyleStep = info->yStyleStep = 1;
    info->denStyleStep = 3;
    devInfo->flGraphicsCaps = spy->capabilities;
    devInfo->iDitherFormat = spy->format;
    devInfo->cxDither = devInfo->cyDither = spy->ditherColor ? 2 : 0;
    if (spy->makeHatches) {
        spy->makeHatches(patterns);
    }
    return reinterpret_cast<DHPDEV>(spy);
}

void completePdev(DHPDEV /*dhpdev*/, HDEV hdev) {
    spy->lifeCycle += " CompletePDEV";
    spyDevice = hdev;
}

HSURF enableSurface(DHPDEV /*dhpdev*/) {
    spy->lifeCycle += " EnableSurface";
    spySurface =
        spy->opaque
            ? EngCreateDeviceSurface(nullptr, {64, 64}, BMF_32BPP)
            : reinterpret_cast<HSURF>(EngCreateBitmap({64, 64}, 0, spy->format, 0, nullptr));
    EngAssociateSurface(spySurface, spyDevice,
                        (spy->strokePath ? HOOK_STROKEPATH : 0U) |
                            (spy->fillPath ? HOOK_FILLPATH : 0U) | (spy->paint ? HOOK_PAINT : 0U) |
                            (spy->lineTo ? HOOK_LINETO : 0U) |
                            (spy->synchronize ? HOOK_SYNCHRONIZE : 0U));
    return spySurface;
}

void disableSurface(DHPDEV /*dhpdev*/) {
    spy->lifeCycle += " DisableSurface";
    EngDeleteSurface(spySurface);
}

template <class Function>
DRVFN entryOf(ULONG index, Function* function) {
    return {index, reinterpret_cast<PFN>(reinterpret_cast<void (*)()>(function))};
}

BOOL enableDriver(ULONG /*version*/, ULONG /*cj*/, DRVENABLEDATA* data) {
    static std::array functions{
        entryOf(INDEX_DrvEnablePDEV, enablePdev),
        entryOf(INDEX_DrvCompletePDEV, completePdev),
        entryOf(INDEX_DrvEnableSurface, enableSurface),
        entryOf(INDEX_DrvDisableSurface, disableSurface),
        entryOf(
            INDEX_DrvDisablePDEV, +[](DHPDEV /*dhpdev*/) { spy->lifeCycle += " DisablePDEV"; }),
        entryOf(
            INDEX_DrvDisableDriver, +[] { spy->lifeCycle += " DisableDriver"; }),
        entryOf(
            INDEX_DrvSynchronize, +[](DHPDEV /*dhpdev*/, RECTL* /*prcl*/) { spy->synchronize(); }),
        entryOf(
            INDEX_DrvStrokePath,
            +[](SURFOBJ* pso, PATHOBJ* ppo, CLIPOBJ* pco, XFORMOBJ* pxo, BRUSHOBJ* pbo,
                POINTL* /*origin*/, LINEATTRS* pla, MIX mix) {
                return spy->strokePath({pso, ppo, pco, pxo, pbo, pla, mix});
            }),
        entryOf(
            INDEX_DrvFillPath,
            +[](SURFOBJ* pso, PATHOBJ* ppo, CLIPOBJ* pco, BRUSHOBJ* pbo, POINTL* /*origin*/,
                MIX mix, FLONG /*options*/) {
                return spy->fillPath({pso, ppo, pco, nullptr, pbo, nullptr, mix});
            }),
        entryOf(
            INDEX_DrvLineTo,
            +[](SURFOBJ* pso, CLIPOBJ* pco, BRUSHOBJ* pbo, LONG /*x1*/, LONG /*y1*/, LONG /*x2*/,
                LONG /*y2*/, RECTL* bounds, MIX mix) {
                return spy->lineTo({pso, nullptr, pco, nullptr, pbo, nullptr, mix, bounds});
            }),
        entryOf(
            INDEX_DrvDitherColor,
            +[](DHPDEV /*dhpdev*/, ULONG mode, ULONG rgb, ULONG* pixels) {
                return spy->ditherColor(mode, rgb, pixels);
            }),
        entryOf(
            INDEX_DrvPaint,
            +[](SURFOBJ* pso, CLIPOBJ* pco, BRUSHOBJ* pbo, POINTL* /*origin*/, MIX mix) {
                return spy->paint({pso, nullptr, pco, nullptr, pbo, nullptr, mix});
            }),
    };
    spy->lifeCycle += "EnableDriver";
    *data = {DDI_DRIVER_VERSION_NT4, functions.size(), functions.data()};
    return TRUE;
}

} // namespace

DeviceContext Spy::enable(DisplayOptions options) {
    spy = this;
    options.size = options.device == "dib" ? std::optional(Size{64, 64}) : std::nullopt;
    options.driver = "spy";
    options.entry = enableDriver;
    DeviceContext dc(options);
    dc.setBkMode(BackgroundMode::Transparent);
    return dc;
}

} // namespace ddisim::testing
