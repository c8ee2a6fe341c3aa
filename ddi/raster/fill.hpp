#pragma once

#include "raster/path.hpp"
#include "raster/region.hpp"
#include "raster/span_sink.hpp"

namespace ddisim {

/// Scan-converts polygons. Each edge notes where it crosses each row, and a row's few crossings are
/// then sorted into spans. Keep one, and it reuses its memory.
class Filler {
public:
    /// Starts afresh. Only `area`, which must not be empty, matters.
    void reset(const Rect& area);
    void addPolygon(std::span<const FixPoint> corners);
    /// Which has no curves. Every figure counts as closed.
    void addPath(const Path& path);
    void drain(FillMode mode, SpanSink& sink);

private:
    struct Edge {
        FixPoint upper;
        FixPoint lower;
        int top;
        int bottom;
        bool down;
    };
    /// Twice the column from the area's left, plus 1 if the edge goes down.
    using Crossing = std::uint32_t;

    void addEdge(FixPoint from, FixPoint to);
    void noteCrossings(int top, int bottom);
    void addSpans(int y, std::span<Crossing> crossings, int significant);
    void addCrowdedSpans(int y, std::span<const Crossing> crossings, int significant);
    std::uint32_t& rowAt(int y) { return rows_[static_cast<std::size_t>(y - area_.top)]; }

    Rect area_;
    std::vector<Edge> edges_;
    /// For each row in turn: how many more edges cross it than the last, and then where its next
    /// crossing goes.
    std::vector<std::uint32_t> rows_;
    int firstRow_ = 0;
    int endRow_ = 0;
    std::vector<Crossing> crossings_;
    std::vector<int> columns_;
    std::vector<Span> spans_;
};

} // namespace ddisim
