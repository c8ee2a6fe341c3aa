#include "engine/clip_lines.hpp"

#include "raster/line_algorithms.hpp"

#include <utility>

namespace ddisim {

void ClipLines::start(const Path& path, const Rect& bounds, const Region* region, LINEATTRS* attrs,
                      StyleSteps steps) {
    style_.assign(attrs != nullptr ? *attrs : LINEATTRS{}, steps);
    state_ = style_.solid() ? 0 : style_.unpack(attrs->elStyleState.l);
    path_ = &path;
    bounds_ = bounds;
    region_ = region;
    attrs_ = attrs;
    record_ = 0;
    point_ = 0;
    from_ = to_ = {};
    findVisibleSegment();
}

bool ClipLines::nextSegment() {
    for (; record_ < path_->records().size(); ++record_, point_ = 0) {
        const Path::Record& record = path_->records()[record_];
        const std::span<const FixPoint> points = path_->pointsOf(record);
        if (point_ == 0 && record.has(PD_BEGINSUBPATH)) {
            figureStart_ = to_ = points[point_++];
            state_ = record.has(PD_RESETSTYLE) ? 0 : state_;
        }
        if (point_ < points.size() + (record.has(PD_CLOSEFIGURE) ? 1 : 0)) {
            from_ = std::exchange(to_, point_ < points.size() ? points[point_] : figureStart_);
            ++point_;
            return true;
        }
    }
    return false;
}

void ClipLines::findVisibleSegment() {
    visible_.clear();
    given_ = 0;
    while (visible_.empty() && nextSegment()) {
        const Line line = giqLine(from_, to_);
        const IndexRange inBounds = line.inRect(bounds_);
        if (region_ != nullptr) {
            region_->clip(line, inBounds, visible_);
        } else if (!inBounds.empty()) {
            visible_.push_back(inBounds);
        }
        segmentState_ = style_.pack(state_);
        state_ = style_.stateAfter(style_.phaseOf(state_, from_, to_, line), line);
    }
}

bool ClipLines::next(CLIPLINE& record, std::span<RUN> room) {
    const std::size_t count = std::min(room.size(), visible_.size() - given_);
    record.ptfxA = from_;
    record.ptfxB = to_;
    record.lStyleState = segmentState_;
    record.c = static_cast<ULONG>(count);
    for (RUN& run : room.first(count)) {
        const IndexRange range = visible_[given_++];
        run = {range.begin, range.end - 1};
    }
    if (given_ == visible_.size()) {
        findVisibleSegment();
    }
    if (visible_.empty() && !style_.solid()) {
        attrs_->elStyleState.l = style_.pack(state_);
    }
    return !visible_.empty();
}

} // namespace ddisim
