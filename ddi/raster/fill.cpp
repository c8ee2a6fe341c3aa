#include "raster/fill.hpp"

#include "raster/huge_pages.hpp"

#include <utility>

namespace ddisim {

namespace {

/// An insertion sort with no branch that depends on the values.
template <std::size_t Count>
[[gnu::always_inline]] inline void sortFew(std::span<int, Count> values) {
    for (std::size_t next = 1; next < values.size(); ++next) {
        int value = values[next];
        for (std::size_t i = next; i > 0; --i) {
            values[i] = std::max(values[i - 1], value);
            value = std::min(values[i - 1], value);
        }
        values[0] = value;
    }
}

} // namespace

void Filler::reset(const Rect& area) {
    area_ = area;
    shortEdgeCount_ = 0;
    longEdges_.clear();
    rows_.assign(static_cast<std::size_t>(area.height()) + 1, {});
    spans_.resize(
        std::max(spans_.size(), SpanSink::kBatch + static_cast<std::size_t>(area.width()) + 1));
    firstRow_ = area.bottom;
    endRow_ = area.top;
}

// A small polygon's edges go up, go down or miss every row at random, so no branch depends on that.
void Filler::addPolygon(std::span<const FixPoint> corners) {
    if (shortEdges_.size() < shortEdgeCount_ + corners.size()) {
        reserveHuge(shortEdges_, shortEdgeCount_ + corners.size());
        shortEdges_.resize(shortEdgeCount_ + corners.size());
    }
    const auto rowOf = [area = area_](FixPoint point) {
        return std::min(std::max(ceilToPixel(point.y), area.top), area.bottom);
    };
    Edge<ShortEdgeWalk>* next = &shortEdges_[shortEdgeCount_];
    FixPoint from = corners.back();
    int fromRow = rowOf(from);
    int first = firstRow_;
    int end = endRow_;
    for (const FixPoint to : corners) {
        const int toRow = rowOf(to);
        const int top = std::min(fromRow, toRow);
        const int bottom = std::max(fromRow, toRow);
        const auto down = static_cast<unsigned>(fromRow - toRow) >> 31;
        if (ShortEdgeWalk::fits(from, to)) [[likely]] {
            *next = {ShortEdgeWalk(from, to, top), top, bottom, down};
            next += std::min(bottom - top, 1);
        } else if (top < bottom) {
            longEdges_.push_back(
                {down != 0 ? EdgeWalk(from, to, top) : EdgeWalk(to, from, top), top, bottom, down});
        }
        rowAt(top).next[1] += down;
        rowAt(bottom).next[1] -= down;
        first = std::min(first, top);
        end = std::max(end, bottom);
        from = to;
        fromRow = toRow;
    }
    shortEdgeCount_ = static_cast<std::size_t>(next - shortEdges_.data());
    firstRow_ = first;
    endRow_ = end;
}

void Filler::addPath(const Path& path) {
    for (const Path::Record& figure : path.records()) {
        addPolygon(path.pointsOf(figure));
    }
}

// Rows are taken in bands, so that memory follows the number of edges and not their length. A band
// is at least as large as the list of edges that each band must go through.
void Filler::drain(FillMode mode, SpanSink& sink) {
    constexpr std::size_t kSmallestBand = 1 << 16;
    const std::size_t room = std::max(kSmallestBand, 2 * (shortEdgeCount_ + longEdges_.size()));
    std::uint32_t pairs = 0;
    Span* const first = spans_.data();
    Span* next = first;
    for (int y = firstRow_; y < endRow_;) {
        const int top = y;
        std::uint32_t total = 0;
        for (; y < endRow_ && total < room; ++y) {
            pairs += rowAt(y).next[1];
            rowAt(y) = {{total, total + pairs}};
            total += 2 * pairs;
        }
        crossings_.resize(std::max<std::size_t>(crossings_.size(), total));
        noteCrossings(std::span(shortEdges_).first(shortEdgeCount_), y);
        noteCrossings(std::span(longEdges_), y);
        int* start = crossings_.data();
        for (int row = top; row < y; ++row) {
            int* const end = crossings_.data() + rowAt(row).next[1];
            next = addRow(row, {start, end}, mode, next);
            start = end;
            if (next >= first + SpanSink::kBatch) {
                sink.take({first, std::exchange(next, first)});
            }
        }
    }
    sink.take({first, next});
}

/// Takes each edge on as far as the row `bottom`.
template <class Walk>
void Filler::noteCrossings(std::span<Edge<Walk>> edges, int bottom) {
    int* crossings = crossings_.data();
    for (Edge<Walk>& edge : edges) {
        const int end = std::min(edge.bottom, bottom);
        if (edge.top >= end) {
            continue;
        }
        Walk walk = edge.walk;
        const unsigned kind = edge.kind;
        for (Row& row : std::span(&rowAt(edge.top), static_cast<std::size_t>(end - edge.top))) {
            crossings[row.next[kind]++] = walk.x();
            walk.nextRow();
        }
        edge.walk = walk;
        edge.top = end;
    }
}

// The winding number at x is how many more edges have gone up by then than down. So with each kind
// sorted, it is not 0 exactly where x lies between the i-th of one kind and the i-th of the other,
// for some i.
template <std::size_t Count>
[[gnu::always_inline]] inline Span*
Filler::addSpans(int y, std::span<int, Count> ups, std::span<int, Count> downs, Span* next) const {
    const auto [areaLeft, areaRight] = std::pair{area_.left, area_.right};

    int left = 0;
    int right = areaLeft - 1;
    for (std::size_t i = 0; i < ups.size(); ++i) {
        const int from = std::max(std::min(ups[i], downs[i]), areaLeft);
        const int to = std::min(std::max(ups[i], downs[i]), areaRight);
        if (from < to) [[likely]] {
            const int joins = (from - right - 1) >> 31; // All ones or none: no branch to miss.
            left = from + ((left - from) & joins);
            right = to;
            next += joins;
            *next++ = {y, left, right};
        }
    }
    return next;
}

/// The usual small counts get loops of a fixed length.
[[gnu::always_inline]] inline Span* Filler::addRow(int y, std::span<int> crossings, FillMode mode,
                                                   Span* next) {
    const std::size_t pairs = crossings.size() / 2;
    const auto byWinding = [&](auto ups, auto downs) __attribute__((always_inline)) {
        sortFew(ups);
        sortFew(downs);
        return addSpans(y, ups, downs, next);
    };
    if (pairs == 1) {
        return addSpans(y, crossings.first<1>(), crossings.last<1>(), next);
    }
    if (mode == FillMode::Alternate) {
        // Every other crossing then counts as going up.
        sortAny(crossings);
        columns_.resize(std::max(columns_.size(), pairs));
        for (std::size_t i = 0; i < pairs; ++i) {
            columns_[i] = crossings[2 * i + 1];
            crossings[i] = crossings[2 * i];
        }
        return addSpans(y, crossings.first(pairs), std::span(columns_).first(pairs), next);
    }
    if (pairs == 2) {
        return byWinding(crossings.first<2>(), crossings.last<2>());
    }
    if (pairs == 3) {
        return byWinding(crossings.first<3>(), crossings.last<3>());
    }
    if (pairs == 4) {
        return byWinding(crossings.first<4>(), crossings.last<4>());
    }
    sortAny(crossings.first(pairs));
    sortAny(crossings.last(pairs));
    return addSpans(y, crossings.first(pairs), crossings.last(pairs), next);
}

/// Very many are counted by column, so that the time stays linear.
void Filler::sortAny(std::span<int> crossings) {
    if (crossings.size() <= 12) {
        sortFew(crossings);
        return;
    }
    if (std::ssize(crossings) * 8 < area_.width()) {
        std::ranges::sort(crossings);
        return;
    }
    columns_.assign(static_cast<std::size_t>(area_.width()) + 1, 0);
    for (const int x : crossings) {
        ++columns_[static_cast<std::size_t>(std::clamp(x, area_.left, area_.right) - area_.left)];
    }
    auto next = crossings.begin();
    for (int x = area_.left; const int count : columns_) {
        next = std::fill_n(next, count, x++);
    }
}

} // namespace ddisim
