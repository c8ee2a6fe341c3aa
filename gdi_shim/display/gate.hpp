#pragma once

#include "display/display.hpp"
#include "engine/brush_object.hpp"

namespace ddisim {

/// What every drawing call has besides its geometry.
struct Job {
    BrushObject* brush = nullptr;
    POINTL brushOrigin{};
    MIX mix = 0;
    ClipView clip;
};

enum class Call { StrokePath, FillPath, Paint, LineTo };

/// Looks on as the driver is called.
class CallWatcher {
public:
    virtual ~CallWatcher() = default;
    /// `path` is null unless the call takes one.
    virtual void before(Call call, const Path* path) = 0;
    virtual void after(Call call, const Path* path, BOOL result) = 0;
};

/// The one way into the drawing functions, the driver's and GDI's own. It wraps the arguments as
/// DDI objects, counts and traces the call, and turns a failure into an Error.
///
/// Each method returns whether the drawing was done. `touched` holds all that it could light.
class Gate {
public:
    /// Who draws.
    enum Side { ByDriver, ByGdi };

    explicit Gate(Display& display);

    [[nodiscard]] bool isHooked(Call call) const { return (hooks_ & hookOf(call)) != 0; }
    [[nodiscard]] static std::string_view nameOf(Call call, Side side = ByDriver);

    bool strokePath(Side side, const Path& path, const Rect& touched, LINEATTRS& attrs,
                    const XFORML& transform, const Job& job);
    bool fillPath(Side side, const Path& path, FillMode mode, const Job& job);
    /// Paints the job's clip.
    bool paint(const Job& job);

    bool lineTo(Pixel from, Pixel to, const Job& job) {
        const Rect touched{std::min(from.x, to.x), std::min(from.y, to.y),
                           std::max(from.x, to.x) + 1, std::max(from.y, to.y) + 1};
        if (!clip_.show(job.clip, touched)) {
            return true;
        }
        RECTL bounds = touched.toRectl();
        const auto call = [&] {
            return lineTo_(&surface_, &clip_, job.brush, from.x, from.y, to.x, to.y, &bounds,
                           job.mix);
        };
        return invoke(ByDriver, Call::LineTo, nullptr, job, call,
                      [=] { return describeEnds(from, to); });
    }

    void watch(CallWatcher* watcher);
    void addCallsTo(Stats& stats) const;

private:
    static constexpr FLONG hookOf(Call call) {
        return std::array<FLONG, 4>{HOOK_STROKEPATH, HOOK_FILLPATH, HOOK_PAINT,
                                    HOOK_LINETO}[static_cast<std::size_t>(call)];
    }
    static std::string describeEnds(Pixel from, Pixel to);

    template <class Invoke, class Describe>
    bool invoke(Side side, Call call, const Path* path, const Job& job, Invoke&& function,
                Describe&& describe) {
        const Engine::Scope scope(engine_);
        engine_.lastError = NO_ERROR;
        engine_.lastMessage.clear();
        calls_[static_cast<std::size_t>(call)] += side == ByDriver ? 1 : 0;
        const BOOL result = observed_ && side == ByDriver
                                ? observe(call, path, job, function, describe())
                                : function();
        return (result == TRUE && engine_.fault.empty()) || settle(side, call, result);
    }

    BOOL observe(Call call, const Path* path, const Job& job, const std::function<BOOL()>& function,
                 const std::string& geometry);
    bool settle(Side side, Call call, BOOL result);

    Display& display_;
    Engine& engine_;
    Surface& surface_;
    FLONG hooks_;
    decltype(&DrvLineTo) lineTo_;
    ClipObject clip_;
    PathObject path_;
    CallWatcher* watcher_ = nullptr;
    bool observed_;
    std::array<std::uint64_t, 4> calls_{};
};

} // namespace ddisim
