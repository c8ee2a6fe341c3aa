#pragma once

#include "wide/geometry_rules.hpp"
#include "windows/outliner.hpp"

namespace ddisim::windows {

/// Curves and wide lines as Windows has them. A stroke goes down a chain: its figures are flattened
/// to steps, cut into dashes, and outlined with a polygonal nib.
class WindowsRules final : public GeometryRules {
public:
    void flatten(const Path& path, const CurveView& view, Path& flat) override;
    /// Every pen needs to know where a cubic starts and ends.
    [[nodiscard]] bool strokesFlattened(const WidePen& /*pen*/) const override { return false; }
    [[nodiscard]] double reach(const WidePen& pen) const override { return Outliner::reach(pen); }
    void scan(const Path& path, const WidePen& pen, const Rect& surface, const Rect& area,
              SpanSink& sink) override;
    Path outline(const Path& path, const WidePen& pen, const Rect& surface) override {
        return outlineIn(path, pen, Box::of(surface));
    }
    Path edge(const Path& path, const WidePen& pen, const Rect& surface) override {
        return outlineIn(path, pen, viewForEdge(surface));
    }

private:
    Path outlineIn(const Path& path, const WidePen& pen, const Box& view);
    void trace(const Path& path, const WidePen& pen, const Box& view, const PolygonSink& sink);

    Outliner outliner_;
    Corners ends_;
    std::vector<Step> steps_;
};

} // namespace ddisim::windows
