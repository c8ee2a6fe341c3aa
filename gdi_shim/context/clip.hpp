#pragma once

#include "engine/clip_object.hpp"

#include <memory>

namespace ddisim {

/// A context's clip region, confined to its meta region. Copies share both until one is changed.
class Clip {
public:
    explicit Clip(const Rect& surface) : surface_(surface) {}

    void combine(RegionOp op, const Rect& rect);
    /// `other` must lie on the surface.
    void combine(RegionOp op, const Region& other);
    void offset(Pixel by);
    void reset();
    void makeMeta();

    ClipView view();

private:
    [[nodiscard]] std::shared_ptr<const Region> effective() const;

    Rect surface_;
    std::shared_ptr<Region> region_; ///< Null when none is set.
    std::shared_ptr<const Region> meta_;
    std::shared_ptr<const Region> shown_; ///< Null since the last change.
    ClipView view_;
};

} // namespace ddisim
