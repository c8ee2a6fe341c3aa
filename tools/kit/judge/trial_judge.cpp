#include "kit/judge/trial_judge.hpp"

#include "context/context.hpp"
#include "engine/describe.hpp"

#include <algorithm>
#include <numeric>

namespace ddisim::kit {
namespace {

/// A driver need not reduce the state by the style's period.
bool isSameState(std::uint32_t a, std::uint32_t b, const Trial& trial,
                 const DriverProfile& profile) {
    const std::vector<int>& lengths = trial.style.lengths;
    const std::int64_t den = trial.style.alternate ? 1 : profile.steps.den;
    const std::int64_t lap =
        trial.style.alternate ? 2 : std::accumulate(lengths.begin(), lengths.end(), 0);
    const auto position = [&](std::uint32_t packed) {
        return HIWORD(packed) * den + LOWORD(packed);
    };
    return (position(a) - position(b)) % (lap * den * (1 + std::ssize(lengths) % 2)) == 0;
}

Offer offerOf(DdiFunction call, const Trial& trial) {
    switch (call) {
    case DdiFunction::LineTo:
        return Offer::LineTo;
    case DdiFunction::FillPath:
        return Offer::FillPath;
    case DdiFunction::Paint:
        return Offer::Paint;
    case DdiFunction::StrokeAndFillPath:
        return Offer::StrokeAndFill;
    case DdiFunction::BitBlt:
        return Offer::BitBlt;
    case DdiFunction::CopyBits:
        return Offer::CopyBits;
    default:
        if (trial.kind == Trial::Kind::Wide) {
            return Offer::WideStroke;
        }
        return trial.isStyled() ? Offer::StyledStroke : Offer::SolidStroke;
    }
}

/// In the reference's terms.
reference::Path referencePathOf(const Path& path) {
    struct Copier {
        static reference::Fix of(FixPoint point) { return {point.x, point.y}; }
        void begin(FixPoint start) { figures.push_back({of(start), {}}); }
        void line(FixPoint /*from*/, FixPoint to) { figures.back().segments.push_back({of(to)}); }
        void curve(std::span<const FixPoint, 4> p) {
            figures.back().segments.push_back({of(p[3]), {{of(p[1]), of(p[2])}}});
        }
        void end(FixPoint /*last*/, FixPoint /*start*/, bool closed) {
            figures.back().closed = closed;
        }

        reference::Path figures;
    } copier;
    path.walk(copier);
    return copier.figures;
}

} // namespace

TrialJudge::TrialJudge(const DisplayOptions& display)
    : dc_(display), display_(Context::of(dc_).display), ladder_(Context::of(dc_).ladder),
      route_(display.route), profile_(DriverProfile::of(dc_)) {
    ladder_.caller().watch(this);
    ladder_.trustDriver();
    display_.seeThroughBlanking();
    display_.noteWhatWindowsRequires();
    ladder_.caller().onFigure = [this](const ddisim::Figure& figure) {
        if (trial_->form == Trial::Form::Ellipse) {
            ellipse_ = *trial_;
            ellipse_->path = referencePathOf(figure.path);
        }
    };
}

int TrialJudge::engineCalls() const {
    return static_cast<int>(display_.engine().drawingCallCount());
}

void TrialJudge::allow(std::chrono::duration<double> time) {
    if (const auto& hosted = display_.engine().hosted) {
        hosted->patience = time;
    }
}

std::optional<Failure> TrialJudge::halt() const {
    const Engine& engine = display_.engine();
    return engine.isHalted()
               ? std::optional(Failure{faultOf(engine.hosted->state), engine.hosted->report})
               : std::nullopt;
}

CallTally TrialJudge::tally() const {
    CallTally tally = tally_;
    tally.drawnByGdi = profile_.device ? 0 : engineCalls();
    return tally;
}

std::vector<ColorValue> TrialJudge::valuesInReach() const {
    const reference::Box box = reachOf(*trial_, profile_);
    const auto width = static_cast<std::size_t>(box.right - box.left);
    std::vector<ColorValue> values;
    for (int y = box.top; y < box.bottom; ++y) {
        values.resize(values.size() + width);
        display_.screen().decode({box.left, y}, std::span(values).last(width));
    }
    return values;
}

void TrialJudge::before(DdiFunction call, const Path* path) {
    lastCalled_ = nameOf(call);
    engineCallsBefore_ = engineCalls();
    if (keepsValues_) {
        valuesBefore_ = valuesInReach();
    }
    if (path != nullptr) {
        pointsBefore_.assign(path->points().begin(), path->points().end());
    }
    if (!profile_.isHosted) {
        audit_.beforeCall();
    }
}

void TrialJudge::after(DdiFunction call, const Path* path, BOOL result) {
    if (!profile_.isHosted) {
        audit_.afterCall(nameOf(call), display_.engine());
    }
    if (halt()) {
        tally_.died = true;
        return;
    }
    display_.noteIfBlanked(nameOf(call));
    const bool passedOn = engineCalls() != engineCallsBefore_;
    const bool curved = path != nullptr && path->hasCurves();
    const Answers answer{result != FALSE && !passedOn ? 1 : 0, result != FALSE && passedOn ? 1 : 0,
                         result == FALSE ? 1 : 0};
    tally_.answersTo(offerOf(call, *trial_)) += answer;
    tally_.curves += curved ? answer : Answers{};
    const bool strokes = call == DdiFunction::StrokePath || call == DdiFunction::StrokeAndFillPath;
    if (result != FALSE && (curved || (strokes && trial_->kind == Trial::Kind::Wide))) {
        tookGeometry_ = true;
        passedItOn_ = passedOn;
    }
    if (path != nullptr && !std::ranges::equal(path->points(), pointsBefore_)) {
        misconduct_ = {
            Fault::ChangedPath,
            fmt::format("{} changed the points of its path, which are read-only", nameOf(call))};
    } else if (result == FALSE && keepsValues_ && valuesInReach() != valuesBefore_) {
        misconduct_ = {
            Fault::DrewThenDeclined,
            fmt::format("{} drew and then returned FALSE, so that is drawn twice", nameOf(call))};
    }
}

std::optional<Failure> TrialJudge::check(const Trial& trial) {
    Expectation expected(trial, profile_);
    std::optional<Failure> failure = check(trial, expected);
    weighOtherGeometry(trial, expected, failure);
    return failure;
}

std::optional<Failure> TrialJudge::check(const Trial& trial, Expectation& expected) {
    if (std::optional<Failure> failure = trial.switchesMode ? switchMode() : std::nullopt) {
        return failure;
    }
    std::optional<Failure> failure = drawAndCheck(trial, expected);
    // Copying the pixels before each call is slow, so it starts once the driver has declined one.
    // One that queues its work would have to be asked to finish it, which a plain render does not
    // do.
    const bool queues = (display_.surface().hooks & HOOK_SYNCHRONIZE) != 0;
    if (!keepsValues_ && !queues && !halt() && tally_.total().declined != 0) {
        keepsValues_ = true;
        if (std::optional<Failure> again = drawAndCheck(trial, expected)) {
            failure = again;
        }
    }
    if (failure) {
        failure->function = lastCalled_;
    }
    return failure;
}

std::uint32_t TrialJudge::draw(const Trial& trial) {
    trial_ = &trial;
    lastCalled_ = {};
    tookGeometry_ = false;
    undrawn_.reset();
    ellipse_.reset();
    ladder_.setRoute(trial.route.value_or(route_));
    ladder_.caller().omit(trial.omission);
    return trial.drawOn(dc_);
}

bool TrialJudge::takes(Family family, const Trial& trial) {
    const auto taken = [&] {
        constexpr std::array<Offer, kFamilies> kOffers{Offer::SolidStroke, Offer::LineTo,
                                                       Offer::SolidStroke, Offer::FillPath,
                                                       Offer::FillPath,    Offer::WideStroke};
        const bool curves = family == Family::Curves || family == Family::CurvedFills;
        const Offer offer =
            trial.isStyled() ? Offer::StyledStroke : kOffers.at(static_cast<std::size_t>(family));
        return (curves ? tally_.curves : tally_.answersTo(offer)).taken();
    };
    const int before = taken();
    try {
        draw(trial);
    } catch (const Error&) {
        return !undrawn_; // Whatever else went wrong is for a case to find.
    }
    return taken() != before;
}

std::optional<Failure> TrialJudge::drawAndCheck(const Trial& trial, Expectation& expected) {
    std::uint32_t state = 0;
    try {
        dc_.clear(trial.background);
        state = draw(trial);
        display_.settledScreen();
    } catch (const Error& error) {
        if (std::optional<Failure> halted = halt()) {
            return halted;
        }
        // The DDI lets a driver decline any area.
        if (undrawn_ == Undrawn::Area) {
            ++tally_.undrawn;
            return misconduct_;
        }
        return misconduct_.value_or(Failure{Fault::Refused, error.what()});
    }
    if (const std::string stray = dc_.strayAccess(); !stray.empty()) {
        return Failure{Fault::OutsideSurface, "it " + stray};
    }
    if (misconduct_) {
        return misconduct_;
    }
    if (ellipse_) {
        expected = Expectation(*ellipse_, profile_);
    }
    if (std::optional<Failure> failure = pixelJudge(trial).check(expected)) {
        return failure;
    }
    if (expected.finalState && !isSameState(state, *expected.finalState, trial, profile_)) {
        return Failure{Fault::StyleState,
                       fmt::format("it left the style state at {}, but it should be {}",
                                   describeState(static_cast<LONG>(state)),
                                   describeState(static_cast<LONG>(*expected.finalState)))};
    }
    return std::nullopt;
}

void TrialJudge::weighOtherGeometry(const Trial& trial, Expectation& expected,
                                    std::optional<Failure>& failure) {
    const Geometry other =
        profile_.geometry == Geometry::Ideal ? Geometry::Windows : Geometry::Ideal;
    const bool nothingToLearn = !failure && (passedItOn_ || tally_.fitsOnly(profile_.geometry));
    if (!tookGeometry_ || nothingToLearn || (failure && failure->wrongPixels == 0)) {
        return;
    }
    Expectation otherExpected(ellipse_ ? *ellipse_ : trial, profile_, other);
    std::optional<Failure> otherFailure = pixelJudge(trial).check(otherExpected);
    if (failure.has_value() != otherFailure.has_value()) {
        tally_.fitsOnly(failure ? other : profile_.geometry) = true;
    }
    if (failure && (!otherFailure || otherFailure->wrongPixels < failure->wrongPixels)) {
        expected = std::move(otherExpected);
        failure = std::move(otherFailure);
        if (failure) {
            failure->function = lastCalled_;
            failure->detail +=
                other == Geometry::Ideal ? ", against the true shape" : ", against Windows' shape";
        }
    }
}

} // namespace ddisim::kit
