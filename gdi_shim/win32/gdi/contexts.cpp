// The life of a DC, and what it says of its device.

#include "support/text.hpp"
#include "win32/gdi/dc.hpp"
#include "win32/kernel/text.hpp"

#include <algorithm>

namespace ddisim::win32 {

std::shared_ptr<Dc> deviceDc(const DisplayOptions& options) {
    try {
        return std::make_shared<Dc>(std::make_shared<DeviceContext>(options));
    } catch (const Error& error) {
        throw CallError(error.what());
    }
}

namespace {

template <class Name, class Mode>
HDC createDc(Name driver, Name device, Name port, const Mode* mode,
             const char* call = __builtin_FUNCTION()) {
    const auto make = [&] {
        DisplayOptions options;
        const std::string driverName = textOf(driver);
        if (equalIgnoringCase(driverName, "WINSPOOL")) {
            options.device = "dotmatrix";
        } else if (!driverName.empty() && !equalIgnoringCase(driverName, "DISPLAY")) {
            options.driver = driverName;
        }
        require(driver != nullptr || device != nullptr, "it names no driver and no device");
        // To Windows, a display's name says only which monitor.
        const std::string name = textOf(device);
        const auto isNamed = [&](const DeviceInfo& info) {
            return equalIgnoringCase(info.name, name);
        };
        if (device != nullptr && (!equalIgnoringCase(driverName, "DISPLAY") ||
                                  std::ranges::any_of(namedDevices(), isNamed))) {
            options.device = name;
        }
        constexpr DWORD kSizeFields = DM_PELSWIDTH | DM_PELSHEIGHT;
        if (mode != nullptr && (mode->dmFields & kSizeFields) == kSizeFields) {
            options.size = {static_cast<int>(mode->dmPelsWidth),
                            static_cast<int>(mode->dmPelsHeight)};
        }
        std::shared_ptr<Dc> dc = deviceDc(options);
        dc->port = textOf(port);
        return dc;
    };
    return created<HDC>(make, call);
}

/// 0 for an index that is not known.
ULONG capabilityOf(const GDIINFO& info, int index) {
    constexpr ULONG kAny = ~ULONG{0};
    const auto orElse = [](LONG given, ULONG usual) {
        return given != 0 ? static_cast<ULONG>(given) : usual;
    };
    constexpr ULONG kRasterCaps = RC_BITBLT | RC_BITMAP64 | RC_GDI20_OUTPUT | RC_DI_BITMAP |
                                  RC_DIBTODEV | RC_BIGFONT | RC_STRETCHBLT | RC_STRETCHDIB;
    const bool isDisplay = info.ulTechnology == DT_RASDISPLAY;
    const ULONG depth = info.cBitsPixel * info.cPlanes;
    const ULONG colorBits = depth == 8 ? 18 : std::min(depth, 24U);
    const std::initializer_list<std::pair<int, ULONG>> values{
        {DRIVERVERSION, info.ulVersion},
        {TECHNOLOGY, info.ulTechnology},
        {HORZSIZE, info.ulHorzSize},
        {VERTSIZE, info.ulVertSize},
        {HORZRES, info.ulHorzRes},
        {VERTRES, info.ulVertRes},
        {DESKTOPHORZRES, info.ulHorzRes},
        {DESKTOPVERTRES, info.ulVertRes},
        {BITSPIXEL, info.cBitsPixel},
        {PLANES, info.cPlanes},
        {NUMBRUSHES, kAny},
        {NUMPENS, kAny},
        {NUMCOLORS, info.ulNumColors},
        // GDI makes up for what a driver lacks, so every bit of these is set.
        {CURVECAPS, 0x1FF},
        {LINECAPS, 0xFE},
        {POLYGONALCAPS, 0xFF},
        {CLIPCAPS, CP_RECTANGLE},
        {TEXTCAPS, info.flTextCaps},
        {RASTERCAPS, info.flRaster | kRasterCaps},
        {ASPECTX, info.ulAspectX},
        {ASPECTY, info.ulAspectY},
        {ASPECTXY, info.ulAspectXY},
        {LOGPIXELSX, info.ulLogPixelsX},
        {LOGPIXELSY, info.ulLogPixelsY},
        {SIZEPALETTE, info.ulNumPalReg},
        {NUMRESERVED, 20},
        {COLORRES,
         isDisplay && depth >= 8 ? colorBits : info.ulDACRed + info.ulDACGreen + info.ulDACBlue},
        {PHYSICALWIDTH, orElse(info.szlPhysSize.cx, info.ulHorzRes)},
        {PHYSICALHEIGHT, orElse(info.szlPhysSize.cy, info.ulVertRes)},
        {PHYSICALOFFSETX, static_cast<ULONG>(info.ptlPhysOffset.x)},
        {PHYSICALOFFSETY, static_cast<ULONG>(info.ptlPhysOffset.y)},
        {VREFRESH, isDisplay ? orElse(static_cast<LONG>(info.ulVRefresh), 60) : 0},
        {BLTALIGNMENT, info.ulBltAlignment}};
    const auto* found = std::ranges::find(values, index, &std::pair<int, ULONG>::first);
    return found == values.end() ? 0 : found->second;
}

} // namespace
} // namespace ddisim::win32

using namespace ddisim::win32;

HDC CreateDCA(LPCSTR driver, LPCSTR device, LPCSTR port, const DEVMODEA* mode) {
    return createDc(driver, device, port, mode);
}

HDC CreateDCW(LPCWSTR driver, LPCWSTR device, LPCWSTR port, const DEVMODEW* mode) {
    return createDc(driver, device, port, mode);
}

HDC CreateICA(LPCSTR driver, LPCSTR device, LPCSTR port, const DEVMODEA* mode) {
    return createDc(driver, device, port, mode);
}

HDC CreateICW(LPCWSTR driver, LPCWSTR device, LPCWSTR port, const DEVMODEW* mode) {
    return createDc(driver, device, port, mode);
}

HDC CreateCompatibleDC(HDC hdc) {
    return created<HDC>([&] {
        return std::make_shared<Dc>(std::make_shared<DeviceContext>(Context::memoryDc(
            hdc == nullptr ? screenLikeness() : objectOf<Dc>(hdc)->context().likeness())));
    });
}

BOOL DeleteDC(HDC hdc) {
    return withDc(hdc, FALSE, [](Dc& dc) { withdraw(dc); });
}

int SaveDC(HDC hdc) {
    return withDc(hdc, 0, [](Dc& dc) { return dc.gdi().saveDC(); });
}

BOOL RestoreDC(HDC hdc, int level) {
    return withDc(hdc, FALSE, [&](Dc& dc) { dc.gdi().restoreDC(level); });
}

int GetDeviceCaps(HDC hdc, int index) {
    return withDc(hdc, 0,
                  [&](Dc& dc) { return capabilityOf(dc.context().likeness().info, index); });
}

BOOL GetDCOrgEx(HDC hdc, LPPOINT origin) {
    return withDc(hdc, FALSE, [&](Dc& /*dc*/) { at(origin) = {0, 0}; });
}

// No call is batched: each has drawn by the time that it returns.
BOOL GdiFlush() {
    return TRUE;
}
