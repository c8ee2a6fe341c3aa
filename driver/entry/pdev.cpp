#include "entry/pdev.hpp"

#include "device/models.hpp"
#include "device/palette.hpp"
#include "raster/bitmap.hpp"
#include "raster/reporting_back_end.hpp"

#include <ddisim/error.hpp>

#include <charconv>

namespace ddisim {
namespace {

std::optional<ULONG> countSetting(DDISIM_HARDWARE& hardware, const std::string& key) {
    const char* setting = hardware.pfnSetting(&hardware, key.c_str());
    if (setting == nullptr) {
        return std::nullopt;
    }
    const std::string text = setting;
    LONG count = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), count);
    if (error != std::errc() || end != text.data() + text.size() || count < 0) {
        throw Error(key + " is '" + text + "', but must be a whole number from 0 to 2147483647");
    }
    return static_cast<ULONG>(count);
}

/// It follows GDI's, unless it is to stand in for a driver with a geometry of its own.
Geometry geometryOf(DDISIM_HARDWARE& hardware) {
    const char* setting = hardware.pfnSetting(&hardware, "own-geometry");
    if (setting == nullptr) {
        return static_cast<Geometry>(hardware.iGeometry);
    }
    const std::string name = setting;
    if (name != "windows" && name != "ideal") {
        throw Error("own-geometry is '" + name + "', but must be windows or ideal");
    }
    return name == "ideal" ? Geometry::Ideal : Geometry::Windows;
}

bool isPrinter(const DDISIM_HARDWARE& hardware) {
    return hardware.iModel == DDISIM_DOTMATRIX;
}

} // namespace

Pdev::Pdev(DDISIM_HARDWARE& device, LineAlgorithm algorithm)
    : hardware(device),
      renderer(reportingRuns(makeBackEnd(device), &device), {device.sizl.cx, device.sizl.cy},
               {device.xStyleStep, device.yStyleStep, device.denStyleStep}, algorithm,
               geometryOf(device)),
      maxCurves(countSetting(device, "max-curves")),
      maxClipRects(countSetting(device, "max-clip-rects")) {}

ULONG Pdev::bitmapFormat() const {
    return formatOf(static_cast<int>(hardware.cBitsPerPixel));
}

HPALETTE Pdev::makePalette() const {
    if (hardware.cBitsPerPixel == 16) {
        const auto [red, green, blue] = Palette::kFiveSixFive;
        return EngCreatePalette(PAL_BITFIELDS, 0, nullptr, red, green, blue);
    }
    return EngCreatePalette(hardware.cColors == 0 ? PAL_BGR : PAL_INDEXED, hardware.cColors,
                            const_cast<ULONG*>(hardware.pColors), 0, 0, 0);
}

GDIINFO Pdev::gdiInfo() const {
    constexpr ULONG kDisplayDpi = 96; // What every display reports.
    GDIINFO info{};
    info.ulVersion = 0x5000;
    info.ulTechnology = isPrinter(hardware) ? DT_RASPRINTER : DT_RASDISPLAY;
    info.ulHorzRes = static_cast<ULONG>(hardware.sizl.cx);
    info.ulVertRes = static_cast<ULONG>(hardware.sizl.cy);
    info.ulLogPixelsX = isPrinter(hardware) ? 144 : kDisplayDpi;
    info.ulLogPixelsY = isPrinter(hardware) ? 72 : kDisplayDpi;
    const auto [width, height] = std::pair{static_cast<ULONG>(hardware.sizlAspect.cx),
                                           static_cast<ULONG>(hardware.sizlAspect.cy)};
    // The size is in the pixels' true shape, so that a metric map mode draws a circle round.
    const auto millimetres = [&](ULONG pixels, ULONG side) {
        const std::uint64_t tenths =
            std::uint64_t{pixels} * side * 254 / (std::uint64_t{width} * info.ulLogPixelsX);
        return static_cast<ULONG>(std::max<std::uint64_t>(tenths / 10, 1));
    };
    info.ulHorzSize = millimetres(info.ulHorzRes, width);
    info.ulVertSize = millimetres(info.ulVertRes, height);
    info.cBitsPixel = static_cast<ULONG>(depthOf(bitmapFormat()));
    info.cPlanes = 1;
    info.ulNumColors = hardware.cColors == 0 ? ~ULONG{0} : hardware.cColors;
    const ULONG scale =
        std::min<ULONG>(100, 1000 / std::max(width, height)); // Up to 1,000 is allowed.
    info.ulAspectX = width * scale;
    info.ulAspectY = height * scale;
    info.ulAspectXY = static_cast<ULONG>(std::lround(std::hypot(info.ulAspectX, info.ulAspectY)));
    info.xStyleStep = hardware.xStyleStep;
    info.yStyleStep = hardware.yStyleStep;
    info.denStyleStep = hardware.denStyleStep;
    return info;
}

DEVINFO Pdev::devInfo() const {
    DEVINFO info{};
    info.flGraphicsCaps =
        GCAPS_BEZIERS | GCAPS_GEOMETRICWIDE | GCAPS_ALTERNATEFILL | GCAPS_WINDINGFILL;
    info.flGraphicsCaps |= hardware.cBitsPerPixel == 1 ? FLONG{GCAPS_MONO_DITHER} : 0;
    info.iDitherFormat = bitmapFormat();
    info.hpalDefault = palette;
    return info;
}

} // namespace ddisim
