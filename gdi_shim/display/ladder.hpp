#pragma once

#include "display/ddi_caller.hpp"
#include "geometry/choice.hpp"

#include <bitset>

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

    /// Fills the part of a region that is in the clip.
    void fill(const Region& area, const DrawArguments& arguments);
    /// Combines a bitmap with the surface and the brush, through the clip. Its pixels are the
    /// surface's own values, at any depth that holds them, and its top left goes at `corner`. The
    /// arguments' mix is not used, and their brush may be null if the operation uses none.
    void blt(const BitmapView& source, Pixel corner, Rop3 rop, const DrawArguments& arguments);

    void setRoute(Route route);
    /// For the kit: from now on, a function that says it drew is believed. See isBelieved().
    void trustDriver() { proven_.set(); }

    [[nodiscard]] GeometryRules& rules() { return *rules_; }
    [[nodiscard]] DdiCaller& caller() { return caller_; }
    [[nodiscard]] const DdiCaller& caller() const { return caller_; }

private:
    void strokeCosmetic(const Outline& outline);
    void strokeWide(const Outline& outline);
    /// Holds all that a stroke can light. A wide one's pen must have been taken.
    [[nodiscard]] Rect touchedBy(const Outline& outline) const;
    /// Replaces flat_ with the stroke's path as lines, unless the pen needs the curves.
    bool flattenStroke(const Outline& outline);
    [[nodiscard]] ShownPath shown(const Path& path, bool isEllipse = false) const;
    [[nodiscard]] ShownPath shown(const Path& path, const Outline& outline) const;
    bool attempt(DdiCaller::Side side, const Path& path, const Outline& outline);
    bool offerBoth(const Outline& outline, const Interior& interior);
    bool offerFill(const Interior& interior);

    /// The rungs for an area that is a region: DrvPaint, DrvBitBlt, and for an opaque surface or by
    /// request DrvCopyBits. The arguments' clip is the area.
    [[nodiscard]] bool hasRegionRung() const;
    bool offerAsRegion(const Interior& interior);
    bool offerRegion(const DrawArguments& arguments, bool mayPaint = true);
    bool offerCopies(const PlacedBitmap* source, ROP4 rop, const DrawArguments& arguments);
    void fillVisible(const DrawArguments& arguments);
    bool offerRows(const DrawArguments& arguments);
    bool offerBlt(const PlacedBitmap& source, ROP4 rop, const DrawArguments& arguments);
    void bltAsFills(const PlacedBitmap& source, ROP4 rop, const DrawArguments& arguments);

    /// Runs a call, and returns whether it drew.
    bool isBelieved(DdiFunction function, const Rect& touched, const std::function<bool()>& call);
    void requireBits(Undrawn what, std::string_view duty);

    /// Whether a function is hooked and the capabilities are in view. If not, the trace says why.
    bool offers(DdiFunction call, FLONG capabilities = 0);
    [[nodiscard]] bool isOnRoute(DdiFunction call) const;

    Display& display_;
    Trace& trace_;
    DdiCaller caller_;
    Route route_ = Route::Driver;
    FLONG capabilities_ = 0;
    std::bitset<kDdiFunctions.size()> proven_; ///< Those that have been seen to draw.
    Rect surface_;
    Path flat_;
    WidePen pen_;
    std::unique_ptr<GeometryRules> rules_;
};

} // namespace ddisim
