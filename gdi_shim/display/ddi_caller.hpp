#pragma once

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

enum class DdiFunction { StrokePath, FillPath, Paint, LineTo };

/// Looks on as the driver is called. The calls and their objects are the same without one.
class CallWatcher {
public:
    virtual ~CallWatcher() = default;
    /// `path` is null unless the call takes one.
    virtual void before(DdiFunction call, const Path* path) = 0;
    virtual void after(DdiFunction call, const Path* path, BOOL result) = 0;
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

    [[nodiscard]] bool isHooked(DdiFunction call) const { return (hooks_ & hookOf(call)) != 0; }
    [[nodiscard]] static std::string_view nameOf(DdiFunction call, Side side = ByDriver);

    bool strokePath(Side side, const Path& path, const Rect& touched, LINEATTRS& attrs,
                    const TransformObject& transform, const DrawArguments& arguments);
    bool fillPath(Side side, const Path& path, FillMode mode, const DrawArguments& arguments);
    /// Paints all of the clip.
    bool paint(const DrawArguments& arguments);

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
    void announce(const Figure& figure) const {
        if (onFigure) {
            onFigure(figure);
        }
    }
    void addCallsTo(Stats& stats) const;

    /// Hears of each figure, while there is a trace.
    std::function<void(const Figure&)> onFigure;

private:
    static constexpr FLONG hookOf(DdiFunction call) {
        return std::array<FLONG, 4>{HOOK_STROKEPATH, HOOK_FILLPATH, HOOK_PAINT,
                                    HOOK_LINETO}[static_cast<std::size_t>(call)];
    }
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
    bool invoke(Side side, DdiFunction call, const Path* path, const DrawArguments& arguments,
                Invoke&& function, Describe&& describe);
    BOOL observe(DdiFunction call, const Path* path, const DrawArguments& arguments,
                 const std::function<BOOL()>& function, const std::string& geometry);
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
    std::array<std::uint64_t, 4> calls_{};
};

} // namespace ddisim
