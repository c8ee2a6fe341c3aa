#include "win32/bitmap_driver.hpp"

#include "win32/colors.hpp"

#include <algorithm>

namespace ddisim::win32 {
namespace {

/// DrvEnablePDEV has no argument that could carry it.
thread_local const BitmapDriver* enabling = nullptr;

struct BitmapPdev {
    Bitmap& bitmap;
    HPALETTE palette = nullptr;
    HDEV device = nullptr;
    HSURF surface = nullptr;

    static BitmapPdev& of(DHPDEV handle) { return *reinterpret_cast<BitmapPdev*>(handle); }
};

HPALETTE paletteOf(const PixelPacking& packing) {
    if (hasCodedInk(&packing) || !packing.masks) {
        return EngCreatePalette(PAL_BGR, 0, nullptr, 0, 0, 0);
    }
    const auto [red, green, blue] = *packing.masks;
    return EngCreatePalette(PAL_BITFIELDS, 0, nullptr, red, green, blue);
}

DHPDEV enablePdev(DEVMODEW* /*pdm*/, LPWSTR /*pwszLogAddress*/, ULONG /*cPat*/,
                  HSURF* /*phsurfPatterns*/, ULONG /*cjCaps*/, ULONG* pdevcaps, ULONG /*cjDevInfo*/,
                  DEVINFO* pdi, HDEV /*hdev*/, LPWSTR /*pwszDeviceName*/, HANDLE /*hDriver*/) {
    *reinterpret_cast<GDIINFO*>(pdevcaps) = enabling->info;
    pdi->hpalDefault = paletteOf(enabling->target.packing);
    return reinterpret_cast<DHPDEV>(new (std::nothrow)
                                        BitmapPdev{enabling->target, pdi->hpalDefault});
}

VOID completePdev(DHPDEV dhpdev, HDEV hdev) {
    BitmapPdev::of(dhpdev).device = hdev;
}

VOID disablePdev(DHPDEV dhpdev) {
    const std::unique_ptr<BitmapPdev> pdev(&BitmapPdev::of(dhpdev));
    EngDeletePalette(pdev->palette);
}

HSURF enableSurface(DHPDEV dhpdev) {
    BitmapPdev& pdev = BitmapPdev::of(dhpdev);
    const PixelPacking& packing = pdev.bitmap.packing;
    const auto format =
        BMF_1BPP + (std::ranges::find(kBitmapDepths, packing.depth) - kBitmapDepths.begin());
    pdev.surface = reinterpret_cast<HSURF>(EngCreateBitmap(
        {packing.size.width, packing.size.height}, packing.stride(), static_cast<ULONG>(format),
        packing.bottomUp ? 0 : BMF_TOPDOWN, pdev.bitmap.bits.data()));
    // With that hook, GDI takes its short way for a plain line.
    EngAssociateSurface(pdev.surface, pdev.device, HOOK_LINETO);
    return pdev.surface;
}

VOID disableSurface(DHPDEV dhpdev) {
    EngDeleteSurface(BitmapPdev::of(dhpdev).surface);
}

template <class Function>
DRVFN listed(ULONG index, Function* function) {
    return {index, reinterpret_cast<PFN>(reinterpret_cast<void (*)()>(function))};
}

BOOL enableDriver(ULONG /*iEngineVersion*/, ULONG /*cj*/, DRVENABLEDATA* pded) {
    static std::array functions{listed(INDEX_DrvEnablePDEV, enablePdev),
                                listed(INDEX_DrvCompletePDEV, completePdev),
                                listed(INDEX_DrvDisablePDEV, disablePdev),
                                listed(INDEX_DrvEnableSurface, enableSurface),
                                listed(INDEX_DrvDisableSurface, disableSurface),
                                listed(INDEX_DrvLineTo, EngLineTo)};
    *pded = {DDI_DRIVER_VERSION_NT5, functions.size(), functions.data()};
    return TRUE;
}

} // namespace

BitmapDriver::BitmapDriver(Bitmap& bitmap, const GDIINFO& compatible)
    : target(bitmap), info(compatible) {
    enabling = this;
}

BitmapDriver::~BitmapDriver() {
    enabling = nullptr;
}

DisplayOptions BitmapDriver::options() const {
    return {.size = Size{1, 1}, .driver = "of a bitmap", .entry = enableDriver, .keepsBits = true};
}

} // namespace ddisim::win32
