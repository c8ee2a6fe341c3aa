#include "reference/dashes.hpp"

#include <algorithm>
#include <stdexcept>

namespace reference {

Dashes::Dashes(const WidePen& pen, double phase, double figureLength, double slack)
    : figureLength_(figureLength), slack_(slack) {
    const size_t count = pen.lengths.size();
    if (count == 0) {
        return;
    }
    // An odd count swaps dash and gap on each pass, so it takes two passes to repeat.
    const size_t entries = count % 2 == 0 ? count : 2 * count;
    for (size_t entry = 0; entry < entries; ++entry) {
        const double end = period_ + pen.lengths[entry % count];
        if ((entry % 2 == 0) != pen.startGap) {
            lap_.push_back({period_, end});
        }
        period_ = end;
    }
    if (period_ <= 0 || !std::isfinite(period_) || !std::isfinite(phase)) {
        throw std::invalid_argument("a style needs a positive length and a finite phase");
    }
    phase_ = std::fmod(phase, period_);
    if (phase_ < 0) {
        phase_ += period_;
    }
}

std::vector<Dash> Dashes::touching(Interval range) const {
    if (lap_.empty()) {
        return {{0, figureLength_, true}};
    }
    const double low = range.from - slack_;
    const double high = range.to + slack_;
    std::vector<Dash> dashes;
    for (double lap = std::floor((low + phase_) / period_); lap * period_ - phase_ <= high; ++lap) {
        const double origin = lap * period_ - phase_;
        for (const auto [from, to] : lap_) {
            const auto dash = cutToFigure({origin + from, origin + to}, lap < 0);
            if (dash && dash->to >= low && dash->from <= high) {
                dashes.push_back(*dash);
            }
        }
    }
    return dashes;
}

std::optional<Dash> Dashes::through(double distance) const {
    for (const Dash& dash : touching({distance, distance})) {
        if (dash.from < distance - slack_ && distance + slack_ < dash.to) {
            return dash;
        }
    }
    return std::nullopt;
}

std::optional<Dash> Dashes::cutToFigure(Interval dash, bool beforeFirstLap) const {
    if (dash.to < -slack_ || dash.from > figureLength_ + slack_) {
        return std::nullopt;
    }
    const double from = std::clamp(dash.from, 0.0, figureLength_);
    const double to = std::clamp(dash.to, 0.0, figureLength_);
    if (dash.to - dash.from <= slack_) {
        // A style that ends in a dot may or may not be thought to begin with that dot too.
        return Dash{from, from, !beforeFirstLap};
    }
    if (dash.to <= slack_) {
        return std::nullopt;
    }
    if (dash.from >= figureLength_ - slack_) {
        // A dash that would start at the very end is not drawn. But on a figure that is one point
        // the end is also the start, where a dash is.
        return figureLength_ == 0 ? std::optional(Dash{0, 0, false}) : std::nullopt;
    }
    return Dash{from, to, true};
}

} // namespace reference
