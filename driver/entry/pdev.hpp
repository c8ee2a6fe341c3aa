#pragma once

#include "render/renderer.hpp"

#include <ddisim_hardware.h>

#include <optional>

namespace ddisim {

/// What the built-in driver keeps for one device.
struct Pdev {
    Pdev(DDISIM_HARDWARE& device, LineAlgorithm algorithm);

    static Pdev& of(DHPDEV handle) { return *reinterpret_cast<Pdev*>(handle); }
    DHPDEV handle() { return reinterpret_cast<DHPDEV>(this); }

    [[nodiscard]] ULONG bitmapFormat() const;
    [[nodiscard]] HPALETTE makePalette() const;
    [[nodiscard]] GDIINFO gdiInfo() const;
    [[nodiscard]] DEVINFO devInfo() const;

    DDISIM_HARDWARE& hardware;
    Renderer renderer;
    std::optional<ULONG> maxCurves;
    std::optional<ULONG> maxClipRects;
    HPALETTE palette = nullptr;
    HDEV engineDevice = nullptr;
    HSURF surface = nullptr;
};

} // namespace ddisim
