#pragma once

#include "reference/canvas.hpp"

#include <ddisim/ddisim.hpp>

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
    bool hooksStrokePath = false;
    bool hooksLineTo = false;
    bool hooksFillPath = false;
    bool hooksPaint = false;
    bool strokesWideLines = false;
    bool fillsAlternate = false; ///< By its GCAPS_* flags, as is the next.
    bool fillsWinding = false;
    /// The drawing functions that are in its table and not hooked, among empty names.
    std::array<std::string_view, 4> unhooked{};
    Geometry geometry = Geometry::Windows; ///< GDI's.

    static DriverProfile of(const DeviceContext& dc);

    [[nodiscard]] bool isCoco() const { return device == reference::DeviceKind::Coco; }
    /// Whether anything can fill for it: the driver, or GDI on its bits.
    [[nodiscard]] bool canFill() const { return !opaque || hooksFillPath || hooksPaint; }
};

} // namespace ddisim::kit
