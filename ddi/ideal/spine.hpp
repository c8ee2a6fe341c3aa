#pragma once

#include "raster/path.hpp"
#include "wide/wide_pen.hpp"

namespace ddisim {

/// A stretch of a stroke's centre line: a segment, or so little of a curve that its chord will do.
struct Link {
    Vector from; ///< On the device.
    Vector to;
    Vector startTangent; ///< Unit vectors in pen space. On a curve these are its true tangents.
    Vector endTangent;
    double length = 0;       ///< In world units.
    bool afterCorner = true; ///< False inside a curve, where the pen's join does not apply.
};

/// One stage of widening. It is given the links of a figure or a dash in turn.
class LinkSink {
public:
    virtual ~LinkSink() = default;
    virtual void add(const Link& link) = 0;
    virtual void finish(bool closed) = 0;
};

/// Turns each figure into links. Repeated points give none, and a figure that is a single point
/// gives one of no length. Only for a solid pen may `view` coarsen the curves outside it.
void traceSpine(const Path& path, const WidePen& pen, const Box& view, LinkSink& sink);

} // namespace ddisim
