#include "kit/trial_judge.hpp"

#include "context/context.hpp"
#include "engine/describe.hpp"

#include <numeric>
#include <set>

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

/// A trial's scene has no name, and its lines are not those of the file that is saved.
std::string withoutPlace(std::string_view message) {
    return std::string(message.substr(message.starts_with(':') ? message.find(' ') + 1 : 0));
}

Offer offerOf(DdiFunction call, const Trial& trial) {
    switch (call) {
    case DdiFunction::LineTo:
        return Offer::LineTo;
    case DdiFunction::FillPath:
        return Offer::FillPath;
    case DdiFunction::Paint:
        return Offer::Paint;
    default:
        if (trial.kind == Trial::Kind::Wide) {
            return Offer::WideStroke;
        }
        return trial.isStyled() ? Offer::StyledStroke : Offer::SolidStroke;
    }
}

/// The DDI lets a driver decline any area. Here only an opaque surface has no one left to draw it.
bool isDeclinedArea(const Trial& trial, const Error& error) {
    return trial.kind != Trial::Kind::Cosmetic &&
           std::string_view(error.what()).find("GDI cannot draw on") != std::string_view::npos;
}

} // namespace

TrialJudge::TrialJudge(const DisplayOptions& display)
    : dc_(display), display_(Context::of(dc_).display), profile_(DriverProfile::of(dc_)) {
    Context::of(dc_).ladder.caller().watch(this);
}

int TrialJudge::engineCalls() const {
    const auto& calls = display_.engine().drawingCalls;
    return std::accumulate(calls.begin(), calls.end(), 0, [](int sum, const auto& call) {
        return sum + static_cast<int>(call.second);
    });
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

void TrialJudge::before(DdiFunction call, const Path* path) {
    *running_ = lastCalled_ = DdiCaller::nameOf(call);
    engineCallsBefore_ = engineCalls();
    if (keepsMemory_) {
        memoryBefore_ = display_.screen().memory();
    }
    if (path != nullptr) {
        pointsBefore_.assign(path->points().begin(), path->points().end());
    }
}

void TrialJudge::after(DdiFunction call, const Path* path, BOOL result) {
    *running_ = {};
    if (halt()) {
        tally_.died = true;
        return;
    }
    Answers& answers = tally_.answersTo(offerOf(call, *trial_));
    if (result == FALSE) {
        ++answers.declined;
    } else {
        ++(engineCalls() == engineCallsBefore_ ? answers.drawn : answers.passedOn);
        if (offerOf(call, *trial_) == Offer::WideStroke || (path != nullptr && path->hasCurves())) {
            tookGeometry_ = true;
            passedItOn_ = engineCalls() != engineCallsBefore_;
        }
    }
    if (path != nullptr && !std::ranges::equal(path->points(), pointsBefore_)) {
        misconduct_ = {Fault::ChangedPath,
                       fmt::format("{} changed the points of its path, which are read-only",
                                   DdiCaller::nameOf(call))};
    } else if (result == FALSE && keepsMemory_ && display_.screen().memory() != memoryBefore_) {
        misconduct_ = {Fault::DrewThenDeclined,
                       fmt::format("{} drew and then returned FALSE, so that is drawn twice",
                                   DdiCaller::nameOf(call))};
    }
}

std::optional<Failure> TrialJudge::check(const Trial& trial, const Expectation& expected) {
    std::optional<Failure> failure = drawAndCheck(trial, expected);
    // Copying the surface before each call is slow, so it starts once the driver has declined one.
    // One that queues its work would have to be asked to finish it, which a plain render does not
    // do.
    const bool queues = (display_.surface().hooks & HOOK_SYNCHRONIZE) != 0;
    if (!keepsMemory_ && !queues && !halt() && tally_.total().declined != 0) {
        keepsMemory_ = true;
        if (std::optional<Failure> again = drawAndCheck(trial, expected)) {
            failure = again;
        }
    }
    if (failure) {
        failure->function = lastCalled_;
    }
    return failure;
}

std::optional<Failure> TrialJudge::drawAndCheck(const Trial& trial, const Expectation& expected) {
    trial_ = &trial;
    lastCalled_ = {};
    tookGeometry_ = false;
    std::uint32_t state = 0;
    try {
        state = trial.drawOn(dc_);
        display_.settledScreen();
    } catch (const Error& error) {
        if (std::optional<Failure> halted = halt()) {
            return halted;
        }
        if (isDeclinedArea(trial, error)) {
            ++tally_.undrawn;
            return misconduct_;
        }
        return misconduct_.value_or(Failure{Fault::Refused, withoutPlace(error.what())});
    }
    if (const std::string stray = dc_.strayAccess(); !stray.empty()) {
        return Failure{Fault::OutsideSurface, "it " + stray};
    }
    if (misconduct_) {
        return misconduct_;
    }
    if (std::optional<Failure> failure = checkPixels(trial, expected)) {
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
    Expectation otherExpected(trial, profile_, other);
    std::optional<Failure> otherFailure = checkPixels(trial, otherExpected);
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

Color TrialJudge::colorAfter(const Trial& trial, reference::Pixel pixel, int writes) const {
    const Color ink = writes == 0 ? trial.ink : inkAt(trial, pixel);
    const auto code = static_cast<int>(trial.rop);
    if (!profile_.device) {
        // The palette is the driver's, and the mix acts on its values.
        const Screen& screen = display_.screen();
        ColorValue value = screen.valueOf(trial.background);
        for (int write = 0; write < writes; ++write) {
            value = reference::applyRop2(code, screen.valueOf(ink), value) &
                    (~0U >> (32 - profile_.depth));
        }
        return screen.colorOf(value);
    }
    reference::Canvas canvas(*profile_.device, 2, 2);
    canvas.plot({0, 0}, {trial.background.red, trial.background.green, trial.background.blue},
                R2_COPYPEN);
    for (int write = 0; write < writes; ++write) {
        canvas.plot({0, 0}, {ink.red, ink.green, ink.blue}, code);
    }
    const auto [red, green, blue] = canvas.at({0, 0});
    return {red, green, blue};
}

Color TrialJudge::rightColor(const Trial& trial, const Expectation& expected,
                             reference::Pixel pixel, Color actual) const {
    const auto found = expected.pixels.find(pixel);
    const Expectation::Writes writes =
        found == expected.pixels.end() ? Expectation::Writes{} : found->second;
    return writes.optional && actual == colorAfter(trial, pixel, 0)
               ? actual
               : colorAfter(trial, pixel, writes.count);
}

std::optional<Failure> TrialJudge::checkPixels(const Trial& trial,
                                               const Expectation& expected) const {
    // Only a pixel that has changed, or should have, can be wrong.
    std::set<reference::Pixel> suspects;
    const ColorValue cleared = display_.screen().valueOf(trial.background);
    const std::vector<ColorValue> clearedRow(static_cast<std::size_t>(profile_.size.width),
                                             cleared);
    std::vector<ColorValue> row = clearedRow;
    for (int y = 0; y < profile_.size.height; ++y) {
        display_.screen().decode({0, y}, row);
        if (row == clearedRow) {
            continue;
        }
        for (int x = 0; x < profile_.size.width; ++x) {
            if (row[static_cast<std::size_t>(x)] != cleared) {
                suspects.insert({x, y});
            }
        }
    }
    for (const auto& [pixel, writes] : expected.pixels) {
        suspects.insert(pixel);
    }

    std::optional<Failure> failure;
    int wrong = 0;
    for (const reference::Pixel pixel : suspects) {
        const Color actual = dc_.getPixel({pixel.x, pixel.y});
        const Color right = rightColor(trial, expected, pixel, actual);
        if (actual == right || wrong++ > 0) {
            continue;
        }
        if (!isInClip(trial, pixel)) {
            failure = {
                Fault::OutsideClip,
                fmt::format("it wrote to ({},{}), which is outside the clip", pixel.x, pixel.y)};
        } else if (actual == colorAfter(trial, pixel, 0)) {
            failure = {Fault::Pixels, fmt::format("({},{}) is missing", pixel.x, pixel.y)};
        } else if (!expected.pixels.contains(pixel)) {
            failure = {Fault::Pixels, fmt::format("({},{}) should not be lit", pixel.x, pixel.y)};
        } else {
            failure = {Fault::Pixels, fmt::format("({},{}) is #{:06x}, but should be #{:06x}",
                                                  pixel.x, pixel.y, actual.toHex(), right.toHex())};
        }
    }
    if (failure) {
        failure->wrongPixels = wrong;
    }
    if (failure && wrong > 1) {
        failure->detail += fmt::format(", and {} more {} wrong", wrong - 1,
                                       wrong == 2 ? "pixel is" : "pixels are");
    }
    return failure;
}

} // namespace ddisim::kit
