#pragma once

#include "raster/fill.hpp"
#include "wide/curve_view.hpp"
#include "wide/wide_pen.hpp"

#include <memory>

namespace ddisim {

/// How curves become lines, and wide lines become areas. There is one of these for each Geometry.
/// Keep one, and it reuses its memory.
///
/// `surface` decides what is left out as invisible. With the same surface, scan() lights exactly
/// the pixels that a winding fill of outline() does.
class GeometryRules {
public:
    virtual ~GeometryRules() = default;

    /// Replaces `flat` with `path`, its curves turned into lines. A stretch that `view` hides is
    /// one line.
    virtual void flatten(const Path& path, const CurveView& view, Path& flat) = 0;

    /// Whether flattening a path first leaves its stroke as it was.
    [[nodiscard]] virtual bool strokesFlattened(const WidePen& pen) const = 0;
    /// How far a stroke can lie from its path, in pixels.
    [[nodiscard]] virtual double reach(const WidePen& pen) const = 0;
    /// Gives the sink the pixels of the stroke in `area`, or throws before giving it any.
    virtual void scan(const Path& path, const WidePen& pen, const Rect& surface, const Rect& area,
                      SpanSink& sink) = 0;
    /// The stroke as figures to fill by winding.
    virtual Path outline(const Path& path, const WidePen& pen, const Rect& surface) = 0;
    /// The line round the stroke, for stroking in its turn.
    virtual Path edge(const Path& path, const WidePen& pen, const Rect& surface) = 0;

    /// Holds every pixel of the stroke that is on the surface.
    [[nodiscard]] Rect strokeBounds(const Path& path, const WidePen& pen,
                                    const Rect& surface) const;
    /// Scan-converts the part of a path that lies in `area`. Every figure counts as closed.
    void fill(const Path& path, FillMode mode, const Rect& area, SpanSink& sink);
    Region regionOf(const Path& path, FillMode mode, const Rect& area);

protected:
    /// The pen that will stroke an edge is not known yet, so this leaves it room to reach in from
    /// outside.
    static Box viewForEdge(const Rect& surface) {
        return Box::of(surface).inflated(std::max(surface.width(), surface.height()));
    }

    Filler& filler() { return filler_; }

private:
    Filler filler_;
    Path polygons_;
};

/// The part of the device from which a round pen can reach `view`.
inline CurveView withinReachOf(const Box& view, const WidePen& pen) {
    return CurveView::ofSolid(view.inflated(pen.radius + 2));
}

} // namespace ddisim
