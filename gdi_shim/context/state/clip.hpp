#pragma once

#include "engine/clip_object.hpp"
#include "objects/region.hpp"

namespace ddisim {

/// A DC's clip region, and the meta region that confines it. Both are in pixels, and may reach off
/// the surface. Copies share them until one is changed.
class Clip {
public:
    /// With no clip region yet, the surface stands for one.
    void combine(RegionOp op, const PixelRegion& other, const Rect& surface);
    void offset(Pixel by);
    void reset();
    void makeMeta();
    /// Sets the system region: where a window's DC may draw. Only VisibleArea shows it.
    void confine(const PixelRegion& region) { system_ = region; }

    [[nodiscard]] const std::optional<PixelRegion>& region() const { return region_; }
    [[nodiscard]] const std::optional<PixelRegion>& meta() const { return meta_; }
    [[nodiscard]] bool isCopyOf(const Clip& other) const;
    /// What both leave, if either is set.
    [[nodiscard]] std::optional<PixelRegion> both() const;
    /// What all three leave. It may reach off the surface.
    [[nodiscard]] PixelRegion allowed(const Rect& surface) const;

private:
    std::optional<PixelRegion> region_;
    std::optional<PixelRegion> meta_;
    std::optional<PixelRegion> system_;
};

/// The pixels of a surface that a clip lets through, as a driver is given them.
class VisibleArea {
public:
    VisibleArea(const Clip& clip, const Rect& surface);

    [[nodiscard]] const PixelRegion& region() const { return region_; }
    [[nodiscard]] const ClipView& view() const { return view_; }

private:
    PixelRegion region_;
    ClipView view_;
};

} // namespace ddisim
