#pragma once

#include "ideal/coverage.hpp"
#include "wide/geometry_rules.hpp"

namespace ddisim {

/// The true shape, to within 1/8 pixel. A stroke's outline is overlapping convex pieces that all
/// wind the same way.
class IdealRules final : public GeometryRules {
public:
    void flatten(const Path& path, const CurveView& view, Path& flat) override;
    /// Rounding a flattened curve to 28.4 turns its short segments by whole degrees. Flat caps,
    /// mitres and dashes would show that.
    [[nodiscard]] bool strokesFlattened(const WidePen& pen) const override {
        return pen.solid() && pen.allRound();
    }
    [[nodiscard]] double reach(const WidePen& pen) const override { return pen.reach(); }
    void scan(const Path& path, const WidePen& pen, const Rect& surface, const Rect& area,
              SpanSink& sink) override;
    Path outline(const Path& path, const WidePen& pen, const Rect& surface) override;
    Path edge(const Path& path, const WidePen& pen, const Rect& surface) override;

private:
    void trace(const Path& path, const WidePen& pen, const Box& view, LinkSink& sink);

    Path flat_;
    PieceCutter::Buffers buffers_;
    Coverage coverage_;
};

} // namespace ddisim
