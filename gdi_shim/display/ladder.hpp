#pragma once

#include "display/ddi_caller.hpp"
#include "wide/geometry_rules.hpp"

namespace ddisim {

/// GDI's fallback ladder: it offers a drawing to the driver in ever simpler forms until one is
/// taken.
class Ladder {
public:
    Ladder(Display& display, Route route);

    /// Leaves a cosmetic line's final style state in `attrs`.
    void stroke(const Path& path, LINEATTRS& attrs, const XFORML& transform,
                const DrawArguments& arguments);
    void fill(const Path& path, FillMode mode, const DrawArguments& arguments);

    [[nodiscard]] GeometryRules& rules() { return *rules_; }
    [[nodiscard]] DdiCaller& caller() { return caller_; }
    [[nodiscard]] const DdiCaller& caller() const { return caller_; }

private:
    struct Stroke {
        const Path& path;
        Rect touched;
        LINEATTRS& attrs;
        const XFORML& transform;
        const DrawArguments& arguments;
    };

    void strokeCosmetic(const Stroke& stroke);
    void strokeWide(const Stroke& stroke);
    bool offerFill(const Path& path, FillMode mode, const DrawArguments& arguments);
    bool offerPaint(const Path& path, FillMode mode, const DrawArguments& arguments);
    bool attempt(DdiCaller::Side side, const Path& path, const Stroke& stroke);
    void requireBits(std::string_view duty);

    /// Whether a function is hooked and the capabilities are in view. If not, the trace says why.
    bool offers(DdiFunction call, FLONG capabilities = 0);

    Display& display_;
    Trace& trace_;
    DdiCaller caller_;
    FLONG capabilities_;
    Rect surface_;
    Path flat_;
    WidePen pen_;
    std::unique_ptr<GeometryRules> rules_;
};

} // namespace ddisim
