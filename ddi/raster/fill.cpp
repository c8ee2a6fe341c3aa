#include "raster/fill.hpp"

#include "raster/edge.hpp"

#include <utility>

namespace ddisim {

void Filler::reset(const Rect& area) {
    area_ = area;
    edges_.clear();
    spans_.clear();
    rows_.assign(static_cast<std::size_t>(area.height()) + 1, 0);
    firstRow_ = area.bottom;
    endRow_ = area.top;
}

inline void Filler::addEdge(FixPoint from, FixPoint to) {
    const bool down = from.y < to.y;
    const FixPoint upper = down ? from : to;
    const FixPoint lower = down ? to : from;
    const int top = std::max(ceilToPixel(upper.y), area_.top);
    const int bottom = std::min(ceilToPixel(lower.y), area_.bottom);
    if (top < bottom) {
        edges_.push_back({upper, lower, top, bottom, down});
        ++rowAt(top);
        --rowAt(bottom);
        firstRow_ = std::min(firstRow_, top);
        endRow_ = std::max(endRow_, bottom);
    }
}

void Filler::addPolygon(std::span<const FixPoint> corners) {
    FixPoint from = corners.back();
    for (const FixPoint to : corners) {
        addEdge(std::exchange(from, to), to);
    }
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
    const std::size_t room = std::max(kSmallestBand, 2 * edges_.size());
    const int significant = mode == FillMode::Alternate ? 1 : ~0;
    std::uint32_t crossing = 0; // How many edges cross the row.
    for (int y = firstRow_; y < endRow_;) {
        const int top = y;
        std::uint32_t total = 0;
        for (; y < endRow_ && total < room; ++y) {
            crossing += std::exchange(rowAt(y), total);
            total += crossing;
        }
        crossings_.resize(std::max<std::size_t>(crossings_.size(), total));
        noteCrossings(top, y);
        std::uint32_t start = 0;
        for (int row = top; row < y; ++row) {
            addSpans(row, std::span(crossings_).subspan(start, rowAt(row) - start), significant);
            start = rowAt(row);
            if (spans_.size() >= SpanSink::kBatch) {
                sink.take(spans_);
                spans_.clear();
            }
        }
    }
    sink.take(spans_);
}

void Filler::noteCrossings(int top, int bottom) {
    const auto [left, right] = std::pair{area_.left, area_.right};
    Crossing* crossings = crossings_.data();
    for (const Edge& edge : edges_) {
        const int first = std::max(edge.top, top);
        const int count = std::min(edge.bottom, bottom) - first;
        if (count <= 0) {
            continue;
        }
        EdgeWalk walk(edge.upper, edge.lower, first);
        const Crossing down = edge.down ? 1 : 0;
        for (std::uint32_t& next : std::span(&rowAt(first), static_cast<std::size_t>(count))) {
            crossings[next++] =
                static_cast<Crossing>(std::clamp(walk.x(), left, right) - left) * 2 + down;
            walk.nextRow();
        }
    }
}

inline void Filler::addSpans(int y, std::span<Crossing> crossings, int significant) {
    const auto columnOf = [&](Crossing crossing) {
        return area_.left + static_cast<int>(crossing / 2);
    };
    if (crossings.size() == 2) {
        const auto [left, right] = std::minmax({columnOf(crossings[0]), columnOf(crossings[1])});
        if (left != right) {
            spans_.push_back({y, left, right});
        }
        return;
    }
    if (std::ssize(crossings) * 8 > area_.width() + 128) {
        addCrowdedSpans(y, crossings, significant);
        return;
    }
    std::ranges::sort(crossings);
    int winding = 0;
    int left = 0;
    bool inside = false;
    for (std::size_t i = 0; i < crossings.size(); ++i) {
        winding += static_cast<int>(crossings[i] % 2) * 2 - 1;
        const bool isLastOfColumn =
            i + 1 == crossings.size() || crossings[i + 1] / 2 != crossings[i] / 2;
        if (isLastOfColumn && inside != ((winding & significant) != 0)) {
            inside = !inside;
            if (inside) {
                left = columnOf(crossings[i]);
            } else {
                spans_.push_back({y, left, columnOf(crossings[i])});
            }
        }
    }
}

/// With so many crossings it is quicker to sum them by column than to sort them.
void Filler::addCrowdedSpans(int y, std::span<const Crossing> crossings, int significant) {
    columns_.assign(static_cast<std::size_t>(area_.width()) + 1, 0);
    for (const Crossing crossing : crossings) {
        columns_[crossing / 2] += static_cast<int>(crossing % 2) * 2 - 1;
    }
    int winding = 0;
    for (int x = area_.left; const int change : columns_) {
        const bool wasInside = (winding & significant) != 0;
        winding += change;
        const bool inside = (winding & significant) != 0;
        if (inside && !wasInside) {
            spans_.push_back({y, x, x});
        } else if (wasInside && !inside) {
            spans_.back().right = x;
        }
        ++x;
    }
}

} // namespace ddisim
