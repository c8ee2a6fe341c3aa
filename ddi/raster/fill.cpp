#include "raster/fill.hpp"

#include "raster/edge.hpp"
#include "raster/flatten.hpp"

#include <numeric>
#include <utility>

namespace ddisim {
namespace {

struct Edge {
    FixPoint upper;
    FixPoint lower;
    int top;
    int bottom;
    int winding;
};

struct EdgeCollector {
    Rect area;
    std::vector<Edge> edges;

    void begin(FixPoint /*start*/) {}
    void curve(std::span<const FixPoint, 4> /*points*/) {}
    void end(FixPoint last, FixPoint start, bool /*closed*/) { line(last, start); }
    void line(FixPoint from, FixPoint to) {
        const bool down = from.y < to.y;
        const FixPoint upper = down ? from : to;
        const FixPoint lower = down ? to : from;
        const int top = std::max(ceilToPixel(upper.y), area.top);
        const int bottom = std::min(ceilToPixel(lower.y), area.bottom);
        if (top < bottom) {
            edges.push_back({upper, lower, top, bottom, down ? 1 : -1});
        }
    }
};

/// The edges that cross some row of `area`, ordered by their first row with a counting sort.
std::vector<Edge> edgesOf(const Path& path, const Rect& area) {
    EdgeCollector collector{area, {}};
    path.walk(collector);
    std::vector<std::size_t> next(static_cast<std::size_t>(area.height()) + 1);
    for (const Edge& edge : collector.edges) {
        ++next[static_cast<std::size_t>(edge.top - area.top) + 1];
    }
    std::partial_sum(next.begin(), next.end(), next.begin());
    std::vector<Edge> sorted(collector.edges.size());
    for (const Edge& edge : collector.edges) {
        sorted[next[static_cast<std::size_t>(edge.top - area.top)]++] = edge;
    }
    return sorted;
}

/// Sums the edges that cross one row by column, so that however many there are, no more than a
/// row's width of them need sorting.
class RowCrossings {
public:
    explicit RowCrossings(const Rect& area)
        : area_(area), columns_(static_cast<std::size_t>(area.width()) + 1) {}

    void add(int x, int winding) {
        const int offset = std::clamp(x, area_.left, area_.right) - area_.left;
        Column& column = columns_[static_cast<std::size_t>(offset)];
        if (!column.crossed) {
            crossed_.push_back(offset);
        }
        column = {column.winding + winding, true};
    }

    void takeSpans(int y, FillMode mode, std::vector<Span>& spans) {
        std::ranges::sort(crossed_);
        const int significant = mode == FillMode::Alternate ? 1 : ~0;
        int winding = 0;
        for (const int offset : crossed_) {
            const bool wasInside = (winding & significant) != 0;
            winding += std::exchange(columns_[static_cast<std::size_t>(offset)], {}).winding;
            const bool inside = (winding & significant) != 0;
            if (inside && !wasInside) {
                spans.push_back({y, area_.left + offset, 0});
            } else if (wasInside && !inside) {
                spans.back().right = area_.left + offset;
            }
        }
        crossed_.clear();
    }

private:
    struct Column {
        int winding = 0;
        bool crossed = false;
    };

    Rect area_;
    std::vector<Column> columns_;
    std::vector<int> crossed_;
};

void fillPolygons(const Path& path, FillMode mode, const Rect& area, SpanSink& sink) {
    struct ActiveEdge {
        EdgeWalk walk;
        int bottom;
        int winding;
    };
    const std::vector<Edge> edges = edgesOf(path, area);
    auto waiting = edges.begin();
    std::vector<ActiveEdge> active;
    RowCrossings crossings(area);
    std::vector<Span> spans;
    for (int y = area.top; y < area.bottom; ++y) {
        for (; waiting != edges.end() && waiting->top == y; ++waiting) {
            active.push_back(
                {EdgeWalk(waiting->upper, waiting->lower, y), waiting->bottom, waiting->winding});
        }
        for (ActiveEdge& edge : active) {
            crossings.add(edge.walk.x(), edge.winding);
            edge.walk.nextRow();
        }
        std::erase_if(active, [y](const ActiveEdge& edge) { return edge.bottom == y + 1; });
        crossings.takeSpans(y, mode, spans);
        if (spans.size() >= SpanSink::kBatch || y + 1 == area.bottom) {
            sink.take(spans);
            spans.clear();
        }
    }
}

} // namespace

void fillPath(const Path& path, FillMode mode, const Rect& area, SpanSink& sink) {
    const Rect visible = area.intersected(path.pixelBounds());
    if (visible.empty()) {
        return;
    }
    if (path.hasCurves()) {
        Path flat;
        flatten(path, Box::of(visible).inflated(1), flat);
        fillPolygons(flat, mode, visible, sink);
    } else {
        fillPolygons(path, mode, visible, sink);
    }
}

Region regionOf(const Path& path, FillMode mode, const Rect& area) {
    struct Builder final : SpanSink {
        Region region;
        void take(std::span<const Span> spans) override { region.append(spans); }
    } builder;
    fillPath(path, mode, area, builder);
    return std::move(builder.region);
}

} // namespace ddisim
