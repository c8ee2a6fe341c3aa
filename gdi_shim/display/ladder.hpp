#pragma once

#include "display/ddi_caller.hpp"
#include "geometry/choice.hpp"

namespace ddisim {

/// A path to be stroked, with its pen.
struct Outline {
    const Path& path;
    LINEATTRS& attrs; ///< Is left with a cosmetic line's final style state.
    const TransformObject& transform;
    const DrawArguments& arguments;
    bool inCompatibleMode = false;
    bool isEllipse = false;
};

/// A path to be filled, with its brush.
struct Interior {
    const Path& path;
    FillMode mode;
    const DrawArguments& arguments;
    bool isEllipse = false;
};

/// GDI's fallback ladder: it offers a drawing to the driver in ever simpler forms until one is
/// taken.
class Ladder {
public:
    Ladder(Display& display, Route route);

    void stroke(const Outline& outline);
    void fill(const Interior& interior);
    /// Keeps the fill clear of a wide stroke. The two paths may differ: a thin Rectangle is filled
    /// only inside its outline, and a widened path is stroked round its edge.
    void strokeAndFill(const Outline& outline, const Interior& interior);

    [[nodiscard]] GeometryRules& rules() { return *rules_; }
    [[nodiscard]] DdiCaller& caller() { return caller_; }
    [[nodiscard]] const DdiCaller& caller() const { return caller_; }

private:
    struct Stroke {
        const Path& path;
        Rect touched;
        LINEATTRS& attrs;
        const TransformObject& transform;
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
