#pragma once

#include "choices.hpp"

namespace ddisim::cli {

// Each throws Error on bad input.
ExitStatus render(const Choices& choices);
ExitStatus compare(const Choices& choices);
ExitStatus listDevices();

/// What a drawing did on one display.
struct Rendering {
    DisplayOptions display;
    Size size;
    Stats stats;
    PlayReport report;
};

/// Draws, and logs the warnings.
Rendering renderOn(DeviceContext& dc, const DisplayOptions& display, const Drawing& drawing);

/// One rendering as an object. Several are an object of them, by device, or by "device driver
/// route".
std::string statsJson(std::span<const Rendering> renderings);

} // namespace ddisim::cli
