#pragma once

#include "windows/polygon_nib.hpp"
#include "windows/step.hpp"

#include <functional>
#include <optional>

namespace ddisim::windows {

using PolygonSink = std::function<void(std::span<const FixPoint> corners)>;

/// Draws the outline of figures: their two sides, with caps and joins. It crosses itself, and is to
/// be filled by winding.
class Outliner final : public FigureSink {
public:
    /// All three must outlive the stroke. A figure that cannot reach `view` is left out.
    void startStroke(const WidePen& pen, const Box& view, const PolygonSink& sink);
    void addFigure(std::span<const Step> steps, bool closed) override;

    /// How far, in pixels, a figure of one step can lie from it, and how far any figure can.
    static double capReach(const WidePen& pen);
    static double reach(const WidePen& pen);

private:
    using Side = PolygonNib::Side;

    /// One side of a joint.
    struct Turn {
        WideFix at;
        Side from;
        Side to;
        bool byFeet; ///< Rather than by corners.
        int way;     ///< 1 if the side goes round the nib in its order, and otherwise -1.
    };

    [[nodiscard]] bool isHidden(std::span<const Step> steps) const;
    [[nodiscard]] Side sideOf(const Step& step, bool needsFoot) const;
    void addCap(WideFix at, const Side& from, WideFix outward);
    void addJoins(const Step& before, const Step& after, const Side& from, const Side& to);
    void addOutside(const Turn& turn, bool round, std::optional<WideFix> tip, Corners& side) const;
    void addInside(const Turn& turn, bool loops, Corners& side) const;
    void addRim(const Turn& turn, Corners& side) const;
    [[nodiscard]] std::optional<WideFix> miterTip(const Step& before, const Step& after,
                                                  WideFix from, WideFix to) const;
    void finish(Corners& polygon);

    const WidePen* pen_ = nullptr;
    const PolygonSink* sink_ = nullptr;
    Box capView_;
    Box view_;
    PolygonNib nib_;
    bool quick_ = false; ///< Such a pen joins from corner to corner.
    double halfWidth_ = 0;
    std::size_t points_ = 0;
    WideFix firstDirection_;
    Side firstSide_{};
    Corners right_;
    Corners left_;
    Corners scratch_;
    std::vector<FixPoint> narrowed_;
};

} // namespace ddisim::windows
