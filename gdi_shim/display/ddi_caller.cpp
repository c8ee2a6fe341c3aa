#include "display/ddi_caller.hpp"

#include "engine/describe.hpp"

#include <ddisim/error.hpp>

namespace ddisim {

DdiCaller::DdiCaller(Display& display)
    : display_(display), engine_(display.engine()), surface_(display.surface()),
      hooks_(surface_.hooks),
      lineTo_(display.driver().function<decltype(DrvLineTo)>(INDEX_DrvLineTo)),
      observed_(engine_.trace.enabled()) {}

std::string_view DdiCaller::nameOf(DdiFunction call, Side side) {
    constexpr std::array kDrivers{"DrvStrokePath", "DrvFillPath", "DrvPaint", "DrvLineTo"};
    constexpr std::array kGdis{"EngStrokePath", "EngFillPath", "EngPaint", "EngLineTo"};
    return (side == ByDriver ? kDrivers : kGdis).at(static_cast<std::size_t>(call));
}

template <class Invoke, class Describe>
bool DdiCaller::invoke(Side side, DdiFunction call, const Path* path,
                       const DrawArguments& arguments, Invoke&& function, Describe&& describe) {
    const Engine::Scope scope(engine_);
    engine_.forgetError();
    if (side == ByGdi) {
        return settle(side, call, function());
    }
    ++calls_.at(static_cast<std::size_t>(call));
    return settle(side, call,
                  observed_ ? observe(call, path, arguments, function, describe()) : function());
}

void DdiCaller::announceLine(int x1, int y1, int x2, int y2) const {
    if (onFigure) {
        Path path;
        path.moveTo(toFix({x1, y1}));
        path.lineTo(toFix({x2, y2}));
        const LINEATTRS solid{};
        onFigure({path, lineArguments_, &solid});
    }
}

BOOL DdiCaller::observeLineTo(int x1, int y1, int x2, int y2) {
    announceLine(x1, y1, x2, y2);
    return observe(
        DdiFunction::LineTo, nullptr, lineArguments_, [&] { return callLineTo(x1, y1, x2, y2); },
        describe(RECTL{x1, y1, x2, y2}));
}

bool DdiCaller::strokePath(Side side, const Path& path, const Rect& touched, LINEATTRS& attrs,
                           const TransformObject& transform, const DrawArguments& arguments) {
    // A styled cosmetic line moves its style on even where it is hidden.
    const bool movesStyle =
        (attrs.fl & LA_GEOMETRIC) == 0 && (attrs.fl & (LA_STYLED | LA_ALTERNATE)) != 0;
    if (!clip_.show(arguments.clip, touched) && !movesStyle) {
        return true;
    }
    path_.show(path);
    auto* function = side == ByGdi
                         ? EngStrokePath
                         : display_.driver().function<decltype(DrvStrokePath)>(INDEX_DrvStrokePath);
    TransformObject worldToDevice = transform;
    engine_.hardware->bTrueLengths = toBool(measureOf(&transform) == Measure::TrueLengths);
    POINTL origin = arguments.brushOrigin;
    LINEATTRS lent = attrs; // So that an attempt which is declined changes nothing.
    const bool drawn = invoke(
        side, DdiFunction::StrokePath, &path, arguments,
        [&] {
            return function(&surface_, &path_, &clip_, &worldToDevice, arguments.brush, &origin,
                            &lent, arguments.mix);
        },
        [&] { return describe(path_) + ", " + describe(attrs); });
    if (drawn && movesStyle) {
        attrs.elStyleState = lent.elStyleState;
        if (engine_.trace.enabled()) {
            engine_.trace("the style state is now {}", describeState(attrs.elStyleState.l));
        }
    }
    return drawn;
}

bool DdiCaller::fillPath(Side side, const Path& path, FillMode mode,
                         const DrawArguments& arguments) {
    if (!clip_.show(arguments.clip, path.pixelBounds())) {
        return true;
    }
    path_.show(path);
    auto* function = side == ByGdi
                         ? EngFillPath
                         : display_.driver().function<decltype(DrvFillPath)>(INDEX_DrvFillPath);
    POINTL origin = arguments.brushOrigin;
    const bool winding = mode == FillMode::Winding;
    return invoke(
        side, DdiFunction::FillPath, &path, arguments,
        [&] {
            return function(&surface_, &path_, &clip_, arguments.brush, &origin, arguments.mix,
                            winding ? FP_WINDINGMODE : FP_ALTERNATEMODE);
        },
        [&] { return describe(path_) + (winding ? ", FP_WINDINGMODE" : ", FP_ALTERNATEMODE"); });
}

bool DdiCaller::paint(const DrawArguments& arguments) {
    // Here the clip is the shape, so it must never be called trivial.
    if (!clip_.show(arguments.clip, arguments.clip.bounds.inflated(1))) {
        return true;
    }
    auto* function = display_.driver().function<decltype(DrvPaint)>(INDEX_DrvPaint);
    POINTL origin = arguments.brushOrigin;
    return invoke(
        ByDriver, DdiFunction::Paint, nullptr, arguments,
        [&] { return function(&surface_, &clip_, arguments.brush, &origin, arguments.mix); },
        [&] { return fmt::format("{} rectangle(s)", arguments.clip.region->rectCount()); });
}

BOOL DdiCaller::observe(DdiFunction call, const Path* path, const DrawArguments& arguments,
                        const std::function<BOOL()>& function, const std::string& geometry) {
    engine_.trace("{} {}, {}, {}, {}", nameOf(call), geometry, describe(&clip_),
                  describe(arguments.brush), describeMix(arguments.mix));
    const Trace::Indent indent(engine_.trace);
    if (watcher_ != nullptr) {
        watcher_->before(call, path);
    }
    const BOOL result = function();
    engine_.trace("{} -> {}", nameOf(call), describeResult(result));
    if (watcher_ != nullptr) {
        watcher_->after(call, path, result);
    }
    return result;
}

bool DdiCaller::settle(Side side, DdiFunction call, BOOL result) {
    if (!engine_.fault.empty()) {
        display_.reportHalt();
        throw Error(fmt::format("driver {} broke a rule in {}: {}", display_.driverName(),
                                nameOf(call), std::exchange(engine_.fault, {})));
    }
    if (static_cast<ULONG>(result) == DDI_ERROR || (side == ByGdi && result == FALSE)) {
        throw Error(fmt::format("{} returned {}{}", nameOf(call, side), describeResult(result),
                                engine_.explanation()));
    }
    return result != FALSE;
}

void DdiCaller::watch(CallWatcher* watcher) {
    watcher_ = watcher;

    observed_ = watcher != nullptr || engine_.trace.enabled();
}

void DdiCaller::addCallsTo(Stats& stats) const {
    for (const DdiFunction call : {DdiFunction::StrokePath, DdiFunction::FillPath,
                                   DdiFunction::Paint, DdiFunction::LineTo}) {
        if (const std::uint64_t count = calls_.at(static_cast<std::size_t>(call)); count != 0) {
            stats.ddiCalls.emplace(nameOf(call), count);
        }
    }
    if (engine_.realizations != 0) {
        stats.ddiCalls["DrvRealizeBrush"] = engine_.realizations;
    }
    if (engine_.dithers != 0) {
        stats.ddiCalls["DrvDitherColor"] = engine_.dithers;
    }
    for (const auto& [name, count] : engine_.drawingCalls) {
        stats.engineCalls.emplace(name, count);
    }
}

} // namespace ddisim
