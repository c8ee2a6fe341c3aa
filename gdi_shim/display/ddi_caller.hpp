#pragma once

#include "display/ddi_function.hpp"
#include "display/display.hpp"
#include "engine/brush_object.hpp"
#include "engine/transform_object.hpp"

namespace ddisim {

/// What every drawing call has besides its geometry.
struct DrawArguments {
    BrushObject* brush = nullptr;
    POINTL brushOrigin{};
    MIX mix = 0;
    ClipView clip;
};

/// What GDI sets out to draw, before it chooses a driver function.
struct Figure {
    const Path& path;
    const DrawArguments& arguments;
    const LINEATTRS* attrs = nullptr; ///< Null for a fill.
    TransformObject transform = {};
    FillMode mode = FillMode::Winding;
};

/// A path as the driver is to be shown it.
struct ShownPath {
    const Path& path;
    FLONG flags; ///< PO_*
};

/// One of GDI's bitmaps in the surface's format, with its top left at a pixel of the surface.
struct PlacedBitmap {
    Surface& bitmap;
    Pixel corner;

    [[nodiscard]] Rect place() const {
        return {corner.x, corner.y, corner.x + bitmap.sizlBitmap.cx,
                corner.y + bitmap.sizlBitmap.cy};
    }
};

/// Looks on as the driver is called. The calls and their objects are the same without one.
class CallWatcher {
public:
    virtual ~CallWatcher() = default;
    /// `path` is null unless the call takes one.
    virtual void before(DdiFunction call, const Path* path) = 0;
    virtual void after(DdiFunction call, const Path* path, BOOL result) = 0;
    /// Comes just before the Error that fails the drawing.
    virtual void undrawn(Undrawn what) = 0;
};

/// The one way into the drawing functions, the driver's and GDI's own. It wraps the arguments as
/// DDI objects, counts and traces the call, and turns a failure into an Error.
///
/// Each method returns whether the drawing was done. `touched` holds all that it could light.
class DdiCaller {
public:
    /// Who draws.
    enum Side { ByDriver, ByGdi };

    explicit DdiCaller(Display& display);

    [[nodiscard]] bool isHooked(DdiFunction call) const {
        return (hooks_ & infoOf(call).hook) != 0;
    }

    bool strokePath(Side side, ShownPath path, const Rect& touched, LINEATTRS& attrs,
                    const TransformObject& transform, const DrawArguments& arguments);
    bool fillPath(Side side, ShownPath path, FillMode mode, const DrawArguments& arguments);
    bool strokeAndFillPath(ShownPath path, const Rect& touched, LINEATTRS& attrs,
                           const TransformObject& transform, BrushObject* pen, FillMode mode,
                           const DrawArguments& arguments);
    /// Paints all of the clip.
    bool paint(Side side, const DrawArguments& arguments);
    /// Over all of the source, or with none over all of the clip. The arguments' mix is not used.
    bool bitBlt(Side side, const PlacedBitmap* source, ROP4 rop, const DrawArguments& arguments);
    bool copyToSurface(const PlacedBitmap& from, const ClipView& clip);
    bool copyFromSurface(const PlacedBitmap& to);

    /// Sets the arguments of the lineTo() calls that follow, so that each has only its ends to pass
    /// on.
    void prepareLines(const DrawArguments& arguments) {
        lineArguments_ = arguments;
        openArea_ = arguments.clip.region->rectCount() == 1 ? arguments.clip.bounds : Rect{};
    }

    /// Short lines spend most of their time getting to the driver, so this is all inline.
    [[gnu::always_inline]] bool lineTo(Pixel from, Pixel to) {
        const Rect touched = boundsOfLine(from, to);
        lineBounds_ = touched.toRectl();
        if (openArea_.contains(touched)) [[likely]] {
            clip_.showUnclipped(lineArguments_.clip, touched);
        } else if (!showLineClip()) {
            announceLine(from.x, from.y, to.x, to.y);
            return true;
        }

        const Engine::Scope scope(engine_);
        engine_.forgetError();
        ++calls_[static_cast<std::size_t>(DdiFunction::LineTo)];
        const BOOL result = observed_ ? observeLineTo(from.x, from.y, to.x, to.y)
                                      : callLineTo(from.x, from.y, to.x, to.y);
        return (result == TRUE && engine_.fault.empty()) ||
               settle(ByDriver, DdiFunction::LineTo, result);
    }

    void watch(CallWatcher* watcher);
    /// It takes a watcher too.
    void omit(std::optional<Omission> omission) { omission_ = omission; }
    void announce(Undrawn what) const {
        if (watcher_ != nullptr) {
            watcher_->undrawn(what);
        }
    }
    void announce(const Figure& figure) const {
        if (onFigure) {
            onFigure(figure);
        }
    }
    void addCallsTo(Stats& stats) const;

    /// Hears of each figure, while there is a trace or a watcher.
    std::function<void(const Figure&)> onFigure;

private:
    /// By arithmetic, since a compiler may turn min and max into branches that a line's direction
    /// decides.
    static Rect boundsOfLine(Pixel from, Pixel to) {
        const auto backward = [](int step) { return step & (step >> 31); };
        const int leftward = backward(to.x - from.x);
        const int upward = backward(to.y - from.y);
        return {from.x + leftward, from.y + upward, to.x - leftward + 1, to.y - upward + 1};
    }

    [[gnu::noinline]] bool showLineClip() {
        return clip_.show(lineArguments_.clip, Rect::of(lineBounds_));
    }
    BOOL callLineTo(int x1, int y1, int x2, int y2) {
        return lineTo_(&surface_, &clip_, lineArguments_.brush, x1, y1, x2, y2, &lineBounds_,
                       lineArguments_.mix);
    }
    [[gnu::noinline]] void announceLine(int x1, int y1, int x2, int y2) const;
    [[gnu::cold]] BOOL observeLineTo(int x1, int y1, int x2, int y2);
    template <class Invoke, class Describe>
    bool invoke(Side side, DdiFunction call, const Path* path, Invoke&& function,
                Describe&& describe);
    BOOL observe(DdiFunction call, const Path* path, const std::function<BOOL()>& function,
                 const std::function<std::string()>& describe);
    template <class Function>
    Function* functionFor(Side side, DdiFunction call, Function* gdis) const;
    bool copyBits(SURFOBJ& to, SURFOBJ& from, const Rect& target, Pixel corner);
    bool settleBlt(DdiFunction call, bool drawn, std::uint64_t engineCallsBefore);
    void keepStyleState(LINEATTRS& attrs, const LINEATTRS& lent);

    /// Each is null if that argument is to be left out.
    [[nodiscard]] bool omits(DdiFunction call, Omission::Argument argument) const {
        return omission_ == Omission{call, argument};
    }
    CLIPOBJ* clipFor(DdiFunction call);
    BRUSHOBJ* brushFor(DdiFunction call, BrushObject* brush, ROP4 rop) const;
    XFORMOBJ* transformFor(DdiFunction call, TransformObject& transform, const LINEATTRS& attrs);
    std::string describeRest(DdiFunction call, const DrawArguments& arguments);

    bool settle(Side side, DdiFunction call, BOOL result);

    Display& display_;
    Engine& engine_;
    Surface& surface_;
    FLONG hooks_;
    decltype(&DrvLineTo) lineTo_;
    DrawArguments lineArguments_;
    Rect openArea_; ///< Where a line needs no clipping.
    RECTL lineBounds_{};
    ClipObject clip_;
    PathObject path_;
    CallWatcher* watcher_ = nullptr;
    bool observed_;
    std::optional<Omission> omission_;
    std::array<std::uint64_t, kDdiFunctions.size()> calls_{};
    std::array<std::uint64_t, kDdiFunctions.size()> declined_{};
};

} // namespace ddisim
