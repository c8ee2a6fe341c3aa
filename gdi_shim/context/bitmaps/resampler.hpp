#pragma once

#include "context/bitmaps/blt.hpp"

namespace ddisim {

/// Says which of a source's pixels lie under each of the surface's.
class Resampler {
public:
    Resampler(const BltCall& call, const Placement& placement, const Rect& visible);

    /// Holds every pixel that the source reaches.
    [[nodiscard]] const Rect& area() const { return area_; }
    /// Empty where it does not reach. It is more than one pixel only where the bitmap shrinks.
    [[nodiscard]] Rect sourceOf(Pixel pixel) const;
    /// What is added to a pixel to get its source, if that is the same for all.
    [[nodiscard]] std::optional<Pixel> shift() const;

private:
    /// One axis of an upright blt.
    struct Axis {
        struct Stretch {
            int first;
            int length;
            bool mirrored;
        };

        Stretch to;
        Stretch from;

        /// The source's pixels under one of the surface's, without the last.
        [[nodiscard]] std::pair<int, int> under(int pixel, int sourceSide) const;
    };

    Size source_;
    Rect area_;
    Axis across_{};
    Axis down_{};
    std::optional<Transform> turned_; ///< From the surface to the unit square.
};

} // namespace ddisim
