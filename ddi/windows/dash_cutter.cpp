#include "windows/dash_cutter.hpp"

#include <utility>

namespace ddisim::windows {

void DashCutter::addFigure(std::span<const Step> steps, bool closed) {
    startAt(std::exchange(phase_, 0));
    holdsFirst_ = closed && inDash();
    firstDash_.clear();
    for (const Step& step : steps) {
        cut(step);
    }
    if (holdsFirst_) {
        dashes_.addFigure(steps, true); // One dash went all the way round.
    } else {
        dash_.insert(dash_.end(), firstDash_.begin(), firstDash_.end());
        if (!dash_.empty()) {
            endDash();
        }
    }
    dash_.clear();
}

void DashCutter::startAt(double phase) {
    const std::vector<double>& ends = pen_.styleEnds;
    phase = std::fmod(phase, ends.back());
    entry_ = static_cast<std::size_t>(std::ranges::lower_bound(ends, phase) - ends.begin());
    // An entry that ends at the phase is over, but one of no length that starts there is not.
    entry_ += phase > 0 && ends[entry_] == phase ? 1U : 0U;
    entryLeft_ = ends[entry_] - phase;
}

void DashCutter::nextEntry() {
    const std::vector<double>& ends = pen_.styleEnds;
    entry_ = entry_ + 1 == ends.size() ? 0 : entry_ + 1;
    entryLeft_ = ends[entry_] - (entry_ == 0 ? 0 : ends[entry_ - 1]);
}

void DashCutter::endDash() {
    if (std::exchange(holdsFirst_, false)) {
        firstDash_ = dash_;
    } else {
        dashes_.addFigure(dash_, false);
    }
    dash_.clear();
}

void DashCutter::cut(const Step& step) {
    // A step of many periods has those that cannot be seen passed over. One that is long on the
    // device is past what Windows' single precision could place.
    constexpr double kManyPeriods = 64;
    constexpr std::int64_t kLongStep = std::int64_t{kFixOne} << 14;
    const double whole = wholeLength(step.chord, pen_);
    const double period = pen_.styleEnds.back();
    const bool single = std::max(std::abs(step.chord.x), std::abs(step.chord.y)) < kLongStep &&
                        whole < period * 4096;
    const auto inPrecision = [&](double value) {
        return single ? static_cast<float>(value) : value;
    };
    const auto [enters, leaves] =
        whole > kManyPeriods * period ? visibleShare(step) : std::pair{0.0, 1.0};

    Step part = step;
    double done = 0;
    double left = whole;
    while (entryLeft_ < left || (inDash() && entryLeft_ <= left)) {
        done = inPrecision(done + entryLeft_);
        left = single ? static_cast<float>(whole - done) : left - entryLeft_;
        const double share = whole > 0 ? inPrecision(done / whole) : 0;
        part.to = step.from + rounded({inPrecision(exact(step.chord).x * share),
                                       inPrecision(exact(step.chord).y * share)});
        if (inDash()) {
            dash_.push_back(part);
            endDash();
            const double hidden = share > leaves ? left : (enters - share) * whole;
            if (hidden > kManyPeriods * period) {
                left = left - hidden + std::fmod(hidden, period) + period;
                done = whole - left;
            }
        }
        part.from = part.to;
        nextEntry();
    }
    entryLeft_ =
        single && entryLeft_ < 1e30 ? static_cast<float>(entryLeft_ - left) : entryLeft_ - left;
    if (inDash()) {
        part.to = step.to;
        dash_.push_back(part);
    }
}

/// From how far along the step, to how far, it is in view. The second is negative if it never is.
std::pair<double, double> DashCutter::visibleShare(const Step& step) const {
    std::pair share{0.0, 1.0};
    for (const auto axis : {&Vector::x, &Vector::y}) {
        const double start = step.from.toVector().*axis;
        const double travel = step.chord.toVector().*axis;
        if (travel != 0) {
            const auto [first, last] = std::minmax(
                {(view_.low.*axis - start) / travel, (view_.high.*axis - start) / travel});
            share = {std::max(share.first, first), std::min(share.second, last)};
        } else if (start < view_.low.*axis || start > view_.high.*axis) {
            share.second = -1;
        }
    }
    return share.first <= share.second ? share : std::pair{0.0, -1.0};
}

} // namespace ddisim::windows
