#pragma once

#include <ddisim/types.hpp>

#include <memory>
#include <vector>

namespace ddisim {

class Region;

/// Pixels, without the right and bottom edges.
struct PixelRect {
    int left = 0;
    int top = 0;
    int right = 0;
    int bottom = 0;
};

/// A set of pixels, on a surface or off it. Copies share their memory until one is changed.
///
/// A coordinate or a number of rectangles past its limit throws Error and changes nothing.
class PixelRegion {
public:
    PixelRegion() : PixelRegion(PixelRect{}) {}
    explicit PixelRegion(const PixelRect& rect);

    /// Win32's CombineRgn, into this region.
    void combine(RegionOp op, const PixelRegion& other);
    void offset(Pixel by);

    /// All zero if it is empty.
    [[nodiscard]] PixelRect bounds() const;
    [[nodiscard]] std::size_t rectCount() const;
    /// In bands from the top, and from the left within each, as GetRegionData gives them.
    [[nodiscard]] std::vector<PixelRect> rects() const;
    /// Whether any pixel of the rectangle is in it.
    [[nodiscard]] bool meets(const PixelRect& rect) const;

    bool operator==(const PixelRegion& other) const;

    struct Inside; ///< For the library.

private:
    std::shared_ptr<Region> region_;
};

} // namespace ddisim
