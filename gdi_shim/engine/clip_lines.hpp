#pragma once

#include "raster/path.hpp"
#include "raster/region.hpp"
#include "raster/style.hpp"

namespace ddisim {

/// The state of PATHOBJ_bEnumClipLines. It stays one visible segment ahead of the driver, since
/// the last record must say that it is the last.
class ClipLines {
public:
    /// `region` is null when `bounds` is the whole clip.
    void start(const Path& path, const Rect& bounds, const Region* region, LINEATTRS* attrs,
               StyleSteps steps);

    [[nodiscard]] bool started() const { return path_ != nullptr; }
    void stop() { path_ = nullptr; }

    /// Fills in a record and as many runs as there is room for. Returns whether more follow.
    bool next(CLIPLINE& record, std::span<RUN> room);

private:
    bool nextSegment();
    void findVisibleSegment();

    const Path* path_ = nullptr;
    Rect bounds_;
    const Region* region_ = nullptr;
    LINEATTRS* attrs_ = nullptr;
    CosmeticStyle style_;
    std::int64_t state_ = 0; ///< After the current segment.

    std::size_t record_ = 0;
    std::size_t point_ = 0; ///< Within the record. One past its last stands for the closing line.
    FixPoint figureStart_{};
    FixPoint from_{};
    FixPoint to_{};
    LONG segmentState_ = 0;
    std::vector<IndexRange> visible_;
    std::size_t given_ = 0;
};

} // namespace ddisim
