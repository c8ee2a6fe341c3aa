// What lines of every slope cost on the bus.
#pragma once

#include "report/table.hpp"

#include <ddisim/display.hpp>

#include <span>

namespace ddisim {

/// Of one Polyline from the origin.
struct LineCost {
    Pixel end;
    Stats stats;
};

/// One driver on one device. Its lines are equally long, and go evenly from level to upright.
struct CostCurve {
    std::string device;
    std::string driver;
    bool countsBus = true;
    std::vector<LineCost> lines = {};
};

std::string csvOf(std::span<const CostCurve> curves);
/// Accesses for each pixel, at a few slopes.
Table summaryOf(std::span<const CostCurve> curves);
/// An SVG file with a panel for each device, and in it a line for each driver.
std::string plotOf(std::span<const CostCurve> curves);

} // namespace ddisim
