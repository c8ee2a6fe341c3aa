#pragma once

#include "display/ddi_function.hpp"
#include "reference/canvas.hpp"

#include <ddisim/ddisim.hpp>

#include <bitset>

namespace ddisim::kit {

/// What a driver says of itself once it is enabled. It is plain data, to cross between processes.
struct DriverProfile {
    Size size;
    reference::StyleSteps steps{};
    /// The simulated device, where the reference knows its colours. Otherwise they are a palette's.
    std::optional<reference::DeviceKind> device;
    int depth = 0;
    bool opaque = false;
    bool dithers = false;
    bool drawsOnOwnBitmap = false;
    bool isHosted = false;
    bool assertsMode = false; ///< It has DrvAssertMode.
    std::bitset<kDdiFunctions.size()> hooked;
    /// The drawing functions that are in its table and not hooked.
    std::bitset<kDdiFunctions.size()> unhooked;
    bool takesCurves = false;
    bool strokesWideLines = false;
    bool fillsAlternate = false; ///< By its GCAPS_* flags, as is the next.
    bool fillsWinding = false;
    Geometry geometry = Geometry::Windows; ///< GDI's.

    static DriverProfile of(const DeviceContext& dc);

    [[nodiscard]] bool hooks(DdiFunction function) const {
        return hooked[static_cast<std::size_t>(function)];
    }
    [[nodiscard]] bool isCoco() const { return device == reference::DeviceKind::Coco; }
    /// Whether anything can fill for it: the driver, or GDI on its bits.
    [[nodiscard]] bool canFill() const {
        return !opaque || hooks(DdiFunction::FillPath) || hooks(DdiFunction::Paint) ||
               hooks(DdiFunction::BitBlt) || hooks(DdiFunction::CopyBits);
    }
};

} // namespace ddisim::kit
