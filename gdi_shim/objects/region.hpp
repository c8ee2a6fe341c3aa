// The inside of the public PixelRegion.
#pragma once

#include "raster/region.hpp"

#include <ddisim/pixel_region.hpp>

namespace ddisim {

struct PixelRegion::Inside {
    static const Region& of(const PixelRegion& region) { return *region.region_; }
    static PixelRegion holding(Region region) {
        PixelRegion made;
        *made.region_ = std::move(region);
        return made;
    }
};

inline PixelRegion regionOfRect(const Rect& rect) {
    return PixelRegion({rect.left, rect.top, rect.right, rect.bottom});
}

} // namespace ddisim
