#pragma once

#include "raster/edge.hpp"
#include "raster/path.hpp"
#include "raster/region.hpp"
#include "raster/span_sink.hpp"
#include <array>

namespace ddisim {

/// Scan-converts polygons. Each edge notes where it crosses each row, and a row's few crossings are
/// then paired into spans. Keep one, and it reuses its memory.
class Filler {
public:
    /// Starts afresh. Only `area`, which must not be empty, matters.
    void reset(const Rect& area);
    void addPolygon(std::span<const FixPoint> corners);
    /// Which has no curves. Every figure counts as closed.
    void addPath(const Path& path);
    void drain(FillMode mode, SpanSink& sink);

private:
    /// The part of an edge that is in the area.
    template <class Walk>
    struct Edge {
        Walk walk; ///< At its top row.
        int top;
        int bottom;
        unsigned kind; ///< 1 if it goes down.
    };

    /// A row's crossings lie together: the columns of the edges that go up, and then of as many
    /// that go down.
    struct Row {
        std::array<std::uint32_t, 2> next; ///< Where its next of each kind goes.
    };

    template <class Walk>
    void noteCrossings(std::span<Edge<Walk>> edges, int bottom);
    /// These two write spans from `next` on, and return where they end.
    Span* addRow(int y, std::span<int> crossings, FillMode mode, Span* next);
    template <std::size_t Count>
    Span* addSpans(int y, std::span<int, Count> ups, std::span<int, Count> downs, Span* next) const;
    void sortAny(std::span<int> crossings);
    Row& rowAt(int y) { return rows_[static_cast<std::size_t>(y - area_.top)]; }

    Rect area_;
    std::vector<Edge<ShortEdgeWalk>> shortEdges_;
    std::size_t shortEdgeCount_ = 0;
    std::vector<Edge<EdgeWalk>> longEdges_;
    /// Until it is drained, a row's next[1] is how many more edges go down across it than across
    /// the last.
    std::vector<Row> rows_;
    int firstRow_ = 0;
    int endRow_ = 0;
    std::vector<int> crossings_;
    std::vector<int> columns_;
    std::vector<Span> spans_;
};

} // namespace ddisim
