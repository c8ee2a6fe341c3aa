#pragma once

#include "ideal/nib.hpp"
#include "ideal/spine.hpp"

namespace ddisim {

/// Traces the edge of a stroke as closed figures: up one side, round the cap and back down the
/// other. Inside a turn it passes through the vertex, so it may cross itself there.
class EdgeTracer final : public LinkSink {
public:
    EdgeTracer(const WidePen& pen, const Box& view, Path& edge)
        : pen_(pen), nib_(pen, view), edge_(edge) {}

    void add(const Link& link) override;
    void finish(bool closed) override;

private:
    void addJoin(Vector out, Join join);
    void addFigure(Corners& corners);

    const WidePen& pen_;
    Nib nib_;
    Path& edge_;
    Link first_;
    Link last_;
    Corners side_; ///< Both in the direction of travel.
    Corners otherSide_;
};

} // namespace ddisim
