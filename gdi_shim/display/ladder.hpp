#pragma once

#include "display/gate.hpp"
#include "wide/widener.hpp"

namespace ddisim {

/// GDI's fallback ladder: it offers a drawing to the driver in ever simpler forms until one is
/// taken.
class Ladder {
public:
    Ladder(Display& display, Route route);

    /// Leaves a cosmetic line's final style state in `attrs`.
    void stroke(const Path& path, LINEATTRS& attrs, const XFORML& transform, const Job& job);
    void fill(const Path& path, FillMode mode, const Job& job);

    [[nodiscard]] Gate& gate() { return gate_; }
    [[nodiscard]] const Gate& gate() const { return gate_; }

private:
    struct Stroke {
        const Path& path;
        Rect touched;
        LINEATTRS& attrs;
        const XFORML& transform;
        const Job& job;
    };

    void strokeCosmetic(const Stroke& stroke);
    void strokeWide(const Stroke& stroke);
    bool offerFill(const Path& path, FillMode mode, const Job& job);
    bool offerPaint(const Path& path, FillMode mode, const Job& job);
    bool attempt(Gate::Side side, const Path& path, const Stroke& stroke);
    void requireBits(std::string_view duty);

    /// Whether a function is hooked and the capabilities are in view. If not, the trace says why.
    bool offers(Call call, FLONG capabilities = 0);

    Display& display_;
    Trace& trace_;
    Gate gate_;
    FLONG capabilities_;
    Rect surface_;
    Path flat_;
    WidePen pen_;
    Widener widener_;
};

} // namespace ddisim
