#pragma once

// Finding a short segment's pixels costs more than storing them. So the segments of a path are
// gathered, and are then set up side by side, in vector registers.

#include "raster/giq.hpp"
#include "raster/limits.hpp"

#include <array>
#include <span>

namespace ddisim {

struct Segment {
    FixPoint from;
    FixPoint to;
};

/// Solid segments whose ends lie within the centres of the surface's outermost pixels.
class SegmentBatch {
public:
    static constexpr std::size_t kCapacity = 64;

    void add(FixPoint from, FixPoint to) { segments_[size_++] = {from, to}; }
    void clear() { size_ = 0; }

    [[nodiscard]] bool full() const { return size_ == kCapacity; }
    [[nodiscard]] std::span<const Segment> segments() const { return {segments_.data(), size_}; }
    /// Filled up with old ones to a whole number of vectors, so that no loop needs a slow tail.
    [[nodiscard]] std::span<const Segment> padded() const {
        return {segments_.data(), (size_ + 3) / 4 * 4};
    }

private:
    std::array<Segment, kCapacity> segments_{};
    std::size_t size_ = 0;
};

/// A batch's pixels as offsets y * pitch + x. Those of one segment are at
///     first + i * majorStride + ((minor + i * slope) >> 28) * minorStride.
///
/// `minor` is made from numerator + 1/2, so the exact sum is always 1 / (2 run) or more from a
/// whole number. Below kLongest pixels that is over 2^-12, while floats lose under 2^-16.
class BatchOffsets {
public:
    static constexpr int kLongest = 64;

    static bool fits(std::ptrdiff_t pitch) {
        return std::abs(pitch) <= std::ptrdiff_t{2} * limits::kSurfaceSide;
    }

    [[gnu::always_inline]] BatchOffsets(const SegmentBatch& batch, int pitch) {
        for (std::size_t i = 0; const Segment& segment : batch.padded()) {
            const Giq<int> giq(segment.from, segment.to);
            const float unit = static_cast<float>(1 << kFraction) / static_cast<float>(giq.run);
            count_[i] = giq.count;
            majorStride_[i] = giq.alongMajor(giq.byAxis(1, pitch));
            minorStride_[i] = giq.alongMinor(giq.byAxis(pitch, 1));
            first_[i] = giq.major * majorStride_[i] + giq.minor * minorStride_[i];
            minor_[i] = static_cast<int>((static_cast<float>(giq.numerator) + 0.5F) * unit);
            slope_[i] = static_cast<int>(static_cast<float>(giq.rise) * unit);
            ++i;
        }
    }

    [[nodiscard]] int pixelsOf(std::size_t segment) const { return count_[segment]; }

    /// Calls visit(offset) for each pixel of a segment that has some, but fewer than kLongest.
    /// Returns how many runs they make.
    template <class Visit>
    [[gnu::always_inline]] std::int64_t forEachOffset(std::size_t segment, Visit&& visit) const {
        const std::ptrdiff_t majorStride = majorStride_[segment];
        const std::ptrdiff_t minorStride = minorStride_[segment];
        const std::int64_t slope = slope_[segment];
        std::ptrdiff_t offset = first_[segment];
        std::int64_t minor = minor_[segment];
        const std::int64_t firstRun = minor >> kFraction;
        for (int left = count_[segment]; left > 0; --left) {
            visit(offset + (minor >> kFraction) * minorStride);
            offset += majorStride;
            minor += slope;
        }
        return ((minor - slope) >> kFraction) - firstRun + 1;
    }

private:
    static constexpr int kFraction = 28;
    using Column = std::array<int, SegmentBatch::kCapacity>;

    Column count_;
    Column first_;
    Column majorStride_;
    Column minorStride_;
    Column minor_;
    Column slope_;
};

} // namespace ddisim
