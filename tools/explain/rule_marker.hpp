#pragma once

#include "display/ddi_caller.hpp"
#include "geometry/choice.hpp"
#include "report/story.hpp"

namespace ddisim::explain {

/// Notes what the pixel rules say of the figures that GDI is given, by the code that GDI itself
/// draws with.
class RuleMarker {
public:
    /// Only pixels in `area` are marked.
    RuleMarker(Geometry geometry, StyleSteps steps, const Rect& surface, const Rect& area)
        : rules_(rulesOf(geometry)), steps_(steps), surface_(surface), area_(area) {}

    /// Returns a rectangle that holds all that the figure should light.
    Rect markPixels(const Figure& figure, CallRecord& call);
    /// Adds its path, its outline and its clip. Returns false if one was too long to keep.
    bool addOverlays(const Figure& figure, CallRecord& call);

private:
    void markThinLine(const Figure& figure, CallRecord& call);
    void markSegment(const Figure& figure, FixPoint from, FixPoint to, CallRecord& call);
    void markTies(const Line& line, FixPoint from, FixPoint to, CallRecord& call) const;
    void markArea(const Path& path, FillMode mode, const Figure& figure, CallRecord& call);
    void mark(Fact fact, const Rect& rect, CallRecord& call) const;
    void mark(Fact fact, const Region& region, CallRecord& call) const;

    std::unique_ptr<GeometryRules> rules_;
    StyleSteps steps_;
    Rect surface_;
    Rect area_;
    WidePen pen_;
    CosmeticStyle style_;
    std::int64_t styleState_ = 0;
};

} // namespace ddisim::explain
