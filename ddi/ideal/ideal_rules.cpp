#include "ideal/ideal_rules.hpp"

#include "ideal/dasher.hpp"
#include "ideal/edge_tracer.hpp"
#include "ideal/flatten.hpp"

namespace ddisim {
namespace {

class OutlineBuilder final : public PieceSink {
public:
    explicit OutlineBuilder(Path& outline) : outline_(outline) {}

    void addPiece(std::span<const FixPoint> corners) override { outline_.addPolygon(corners); }

    void addDisc(FixPoint centre, std::span<const FixPoint> disc) override {
        moved_.clear();
        for (const FixPoint offset : disc) {
            moved_.push_back({centre.x + offset.x, centre.y + offset.y});
        }
        outline_.addPolygon(moved_);
    }

private:
    Path& outline_;
    std::vector<FixPoint> moved_;
};

} // namespace

void IdealRules::flatten(const Path& path, const CurveView& view, Path& flat) {
    flattenFinely(path, view, flat);
}

void IdealRules::trace(const Path& path, const WidePen& pen, const Box& view, LinkSink& sink) {
    if (!pen.solid()) {
        Dasher dasher(pen, view, sink);
        traceSpine(path, pen, view, dasher);
    } else if (path.hasCurves() && strokesFlattened(pen)) {
        flatten(path, withinReachOf(view, pen), flat_);
        traceSpine(flat_, pen, view, sink);
    } else {
        traceSpine(path, pen, view, sink);
    }
}

void IdealRules::scan(const Path& path, const WidePen& pen, const Rect& surface, const Rect& area,
                      SpanSink& sink) {
    const Rect visible = strokeBounds(path, pen, surface).intersected(area);
    if (visible.empty()) {
        return;
    }
    coverage_.reset(visible);
    PieceCutter cutter(pen, surface, buffers_, coverage_);
    trace(path, pen, Box::of(surface), cutter);
    coverage_.drain(sink);
}

Path IdealRules::outline(const Path& path, const WidePen& pen, const Rect& surface) {
    Path outline;
    OutlineBuilder builder(outline);
    PieceCutter cutter(pen, surface, buffers_, builder);
    trace(path, pen, Box::of(surface), cutter);
    return outline;
}

Path IdealRules::edge(const Path& path, const WidePen& pen, const Rect& surface) {
    const Box view = viewForEdge(surface);
    Path edge;
    EdgeTracer tracer(pen, view, edge);
    trace(path, pen, view, tracer);
    return edge;
}

} // namespace ddisim
