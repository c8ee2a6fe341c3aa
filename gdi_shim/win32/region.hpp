#pragma once

#include "win32/handles.hpp"

#include <ddisim/pixel_region.hpp>

#include <span>

namespace ddisim::win32 {

class RegionObject final : public Object {
public:
    explicit RegionObject(PixelRegion region) : pixels(std::move(region)) {}

    [[nodiscard]] DWORD type() const override { return OBJ_REGION; }

    PixelRegion pixels;
};

/// NULLREGION, SIMPLEREGION or COMPLEXREGION.
inline int complexityOf(const PixelRegion& region) {
    return NULLREGION + static_cast<int>(std::min<std::size_t>(region.rectCount(), 2));
}

/// The pixels that the rectangles cover, after the transform.
PixelRegion regionOf(std::span<const WorldRect> rects, const Transform& transform);

} // namespace ddisim::win32
