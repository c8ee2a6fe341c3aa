#pragma once

#include "wide/coverage.hpp"

namespace ddisim {

/// Turns a path and a geometric pen into pixels or an outline. Keep one, and it reuses its memory.
///
/// `surface` decides what is left out as invisible. With the same surface, scan() lights exactly
/// the pixels that a winding fill of outline() does.
class Widener {
public:
    /// Gives the sink the pixels of the stroke in `area`, or throws before giving it any.
    void scan(const Path& path, const WidePen& pen, const Rect& surface, const Rect& area,
              SpanSink& sink);

    /// The stroke as overlapping figures that all wind the same way.
    Path outline(const Path& path, const WidePen& pen, const Rect& surface);

    /// The line round the stroke, for stroking in its turn.
    Path edge(const Path& path, const WidePen& pen, const Rect& surface);

private:
    void trace(const Path& path, const WidePen& pen, const Box& view, LinkSink& sink);

    Path flat_;
    PieceCutter::Buffers buffers_;
    Coverage coverage_;
};

/// Holds every pixel of the stroke that is on the surface.
Rect strokeBounds(const Path& path, const WidePen& pen, const Rect& surface);

/// The part of the device from which a round pen can reach `view`.
inline Box withinReachOf(const Box& view, const WidePen& pen) {
    return view.inflated(pen.radius + 2);
}

} // namespace ddisim
