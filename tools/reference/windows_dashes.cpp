#include "reference/windows_dashes.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace reference::windows {
namespace {

/// A place in the endless repetition of a style. Windows keeps it in single precision.
class StyleCursor {
public:
    StyleCursor(const WidePen& pen, double phase) : lengths_(pen.lengths), inDash_(!pen.startGap) {
        // An odd count swaps dash and gap on each pass, so it takes two passes to repeat.
        const double period = std::accumulate(lengths_.begin(), lengths_.end(), 0.0) *
                              (lengths_.size() % 2 == 0 ? 1 : 2);
        if (period <= 0 || !std::isfinite(period) || !std::isfinite(phase)) {
            throw std::invalid_argument("a style needs a positive length and a finite phase");
        }
        phase = std::fmod(phase, period);
        phase += phase < 0 ? period : 0;
        // An entry that ends at the phase is over, unless it also starts there.
        while (phase > 0 && phase >= lengths_[entry_]) {
            phase -= lengths_[entry_];
            nextEntry();
        }
        left_ = static_cast<float>(lengths_[entry_] - phase);
    }

    bool inDash() const { return inDash_; }
    bool dashIsSpent() const { return inDash_ && left_ == 0; }
    float left() const { return left_; }
    void advance(float distance) { left_ -= distance; }
    void nextEntry() {
        entry_ = (entry_ + 1) % lengths_.size();
        left_ = static_cast<float>(lengths_[entry_]);
        inDash_ = !inDash_;
    }

private:
    std::vector<double> lengths_;
    bool inDash_;
    size_t entry_ = 0;
    float left_ = 0;
};

/// The dash that is under way where a closed figure ends goes on into its first dash.
void joinLastToFirst(std::vector<Run>& dashes) {
    if (dashes.size() == 1) {
        dashes.front().closed = true;
        return;
    }
    std::ranges::copy(dashes.front().steps, std::back_inserter(dashes.back().steps));
    dashes.erase(dashes.begin());
}

} // namespace

std::vector<Run> dashesOf(const Run& figure, const WidePen& pen, double phase) {
    if (pen.lengths.empty()) {
        return {figure};
    }
    StyleCursor style(pen, phase);
    const bool startsInDash = style.inDash();
    std::vector<Run> dashes;
    bool underWay = false;
    const auto draw = [&](const Step& step, Vector from, Vector to) {
        if (!std::exchange(underWay, true)) {
            dashes.emplace_back();
        }
        dashes.back().steps.push_back({from, to, step.chord, step.direction, step.continuesCubic});
    };
    const auto endEntry = [&] {
        style.nextEntry();
        underWay = false;
    };
    for (const Step& step : figure.steps) {
        const auto length = static_cast<float>(wholeLogicalLength(step.chord, pen.toDevice));
        if (length > 0x1p23 * std::ranges::max(pen.lengths)) {
            throw std::invalid_argument("a style is too fine to sum in single precision");
        }
        float done = 0;
        Vector at = step.from;
        while (style.left() < length - done || style.dashIsSpent()) {
            done += style.left();
            const float fraction = length == 0 ? 0 : done / length;
            const auto along = [&](int64_t side) {
                return double{static_cast<float>(side) * fraction};
            };
            const Vector cut = step.from + rounded(Vec{along(step.chord.x), along(step.chord.y)});
            if (style.inDash()) {
                draw(step, at, cut);
            }
            at = cut;
            endEntry();
        }
        if (style.inDash()) {
            draw(step, at, step.to);
        }
        style.advance(length - done);
        if (style.dashIsSpent()) {
            endEntry();
        }
    }
    if (figure.closed && startsInDash && underWay) {
        joinLastToFirst(dashes);
    }
    return dashes;
}

} // namespace reference::windows
