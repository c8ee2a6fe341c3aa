#include "kit/run/shrink.hpp"

#include <algorithm>
#include <numeric>

namespace ddisim::kit {
namespace {

using reference::Fix;
using reference::kFixPerPixel;

/// Compared in order. Each step must lower it, so shrinking ends.
std::array<std::int64_t, 5> sizeOf(const Trial& trial) {
    const reference::WidePen& pen = trial.wide;
    const auto [m11, m12, m21, m22] = pen.toDevice;
    std::int64_t parts = std::ssize(trial.clip) + std::ssize(trial.style.lengths) +
                         std::ssize(pen.lengths) + std::ssize(trial.pattern.rows);
    parts += std::ranges::count(
        std::array{trial.form != Trial::Form::Path, trial.rop != Rop2::CopyPen,
                   trial.styleState != 0, trial.style.startGap, pen.startGap, pen.phase != 0,
                   m11 != 1 || m12 != 0 || m21 != 0 || m22 != 1, pen.cap != reference::Cap::Flat,
                   pen.join != reference::Join::Bevel, trial.compatible},
        true);
    parts += std::ranges::count(trial.path, true, &reference::Figure::closed);
    std::int64_t fractions = 0;
    std::int64_t length = 0;
    std::int64_t distance = 0;
    std::optional<Fix> last;
    forEachPoint(trial.path, [&](Fix point) {
        ++parts;
        fractions += std::ranges::count_if(std::array{point.x, point.y},
                                           [](int fix) { return fix % kFixPerPixel != 0; });
        length += std::abs(std::int64_t{point.x} - last.value_or(point).x) +
                  std::abs(std::int64_t{point.y} - last.value_or(point).y);
        distance += std::abs(std::int64_t{point.x}) + std::abs(std::int64_t{point.y});
        last = point;
    });
    const int numbers = std::accumulate(trial.style.lengths.begin(), trial.style.lengths.end(),
                                        static_cast<int>(pen.width * 4));
    return {parts, fractions, length, numbers, distance};
}

/// Collects the trials that are one step simpler than one, the boldest steps first.
class Simplifier {
public:
    explicit Simplifier(const Trial& trial) : trial_(trial), plain_(isPlain(trial.path)) {
        dropFigures();
        dropClip();
        dropFeatures();
        moveTowardsOrigin();
        movePoints();
    }

    std::vector<Trial> simpler;

private:
    /// A trial that had no ties must not gain one, or it might come to fail by another rule.
    template <class Change>
    void attempt(Change&& change) {
        Trial changed = trial_;
        change(changed);
        const bool needsAttrs = changed.styleState != 0 || changed.style.startGap ||
                                changed.wide.startGap || changed.wide.phase != 0;
        if ((trial_.form == Trial::Form::Ellipse || trial_.form == Trial::Form::Bitmap) &&
            !isOnlyMoved(changed)) {
            return;
        }
        if (sizeOf(changed) < sizeOf(trial_) && (!plain_ || isPlain(changed.path)) &&
            (!needsAttrs || changed.form == Trial::Form::Attrs)) {
            simpler.push_back(std::move(changed));
        }
    }

    /// For a trial whose path is only a box, which must stay one.
    [[nodiscard]] bool isOnlyMoved(const Trial& changed) const {
        const auto shapeOf = [](const Trial& trial) {
            std::vector<Fix> offsets;
            const Fix start = trial.path.front().start;
            forEachPoint(trial.path, [&](Fix point) {
                offsets.push_back({point.x - start.x, point.y - start.y});
            });
            return std::tuple(offsets, trial.form, trial.path.front().closed,
                              trial.pattern.rows.size());
        };
        return shapeOf(changed) == shapeOf(trial_);
    }

    /// Calls visit(first, count) for the halves of a list, its quarters, and so on down to single
    /// items.
    template <class Visit>
    static void forEachStretch(std::ptrdiff_t size, Visit&& visit) {
        constexpr std::ptrdiff_t kMostStretches = 24;
        for (std::ptrdiff_t count = size / 2;
             count >= std::max<std::ptrdiff_t>(size / kMostStretches, 1); count /= 2) {
            for (std::ptrdiff_t first = 0; first + count <= size; first += count) {
                visit(first, count);
            }
        }
    }

    template <class Item>
    static void erase(std::vector<Item>& items, std::ptrdiff_t first, std::ptrdiff_t count) {
        items.erase(items.begin() + first, items.begin() + first + count);
    }

    void dropFigures() {
        forEachStretch(std::ssize(trial_.path), [&](auto first, auto count) {
            attempt([&](Trial& t) { erase(t.path, first, count); });
        });
        for (std::size_t i = 0; i < trial_.path.size(); ++i) {
            attempt([&](Trial& t) { t.path[i].closed = false; });
            forEachStretch(std::ssize(trial_.path[i].segments), [&](auto first, auto count) {
                attempt([&](Trial& t) { erase(t.path[i].segments, first, count); });
                if (first == 0) {
                    attempt([&](Trial& t) {
                        t.path[i].start = t.path[i].segments.begin()[count - 1].end;
                        erase(t.path[i].segments, 0, count);
                    });
                }
            });
            attempt([&](Trial& t) {
                std::ranges::for_each(t.path[i].segments,
                                      [](reference::Segment& s) { s.controls.reset(); });
            });
        }
    }

    void dropClip() {
        attempt([](Trial& t) { t.clip.clear(); });
        forEachStretch(std::ssize(trial_.clip), [&](auto first, auto count) {
            attempt([&](Trial& t) { erase(t.clip, first, count); });
        });
    }

    void dropFeatures() {
        attempt([](Trial& t) { t.form = Trial::Form::Path; });
        attempt([](Trial& t) { t.compatible = false; });
        attempt([](Trial& t) { t.rop = Rop2::CopyPen; });
        attempt([](Trial& t) { t.pattern = {}; });
        attempt([](Trial& t) { t.styleState = 0; });
        attempt([](Trial& t) { t.style = {}; });
        attempt([](Trial& t) { t.style.startGap = t.wide.startGap = false; });
        attempt([](Trial& t) { t.wide.phase = 0; });
        attempt([](Trial& t) { t.wide.lengths.clear(); });
        attempt([](Trial& t) { t.wide.toDevice = {}; });
        attempt([](Trial& t) { t.wide.cap = reference::Cap::Flat; });
        attempt([](Trial& t) { t.wide.join = reference::Join::Bevel; });
        attempt([](Trial& t) { t.wide.width = std::max(std::ceil(t.wide.width) - 1, 2.0); });
        for (std::size_t i = 0; i < trial_.style.lengths.size(); ++i) {
            attempt([&](Trial& t) { t.style.lengths[i] = std::min(t.style.lengths[i], 1); });
        }
    }

    void moveTowardsOrigin() {
        const int border = trial_.kind == Trial::Kind::Wide ? 8 : 2;
        Fix low = trial_.path.front().start;
        forEachPoint(trial_.path, [&](Fix point) {
            low = {std::min(low.x, point.x), std::min(low.y, point.y)};
        });
        const Pixel by{std::max(low.x / kFixPerPixel - border, 0),
                       std::max(low.y / kFixPerPixel - border, 0)};
        for (const Pixel shift : {by, Pixel{by.x, 0}, Pixel{0, by.y}}) {
            if (std::max(shift.x, shift.y) > kFurthestShift) {
                continue;
            }
            attempt([&](Trial& t) {
                forEachPoint(t.path, [&](Fix& point) {
                    point = {point.x - shift.x * kFixPerPixel, point.y - shift.y * kFixPerPixel};
                });
                for (reference::Box& box : t.clip) {
                    box = {box.left - shift.x, box.top - shift.y, box.right - shift.x,
                           box.bottom - shift.y};
                }
            });
        }
    }

    /// Each point goes to a pixel centre, or some whole pixels towards a neighbour.
    void movePoints() {
        constexpr std::size_t kMostPoints = 12;
        std::vector<Fix> points;
        forEachPoint(trial_.path, [&](Fix point) { points.push_back(point); });
        for (std::size_t i = 0; i < points.size() && points.size() <= kMostPoints; ++i) {
            const auto moveBy = [&](std::int64_t across, std::int64_t down) {
                attempt([&](Trial& t) {
                    forEachPoint(t.path, [&, n = std::size_t{0}](Fix& point) mutable {
                        point = n++ == i ? Fix{static_cast<int>(point.x + across),
                                               static_cast<int>(point.y + down)}
                                         : point;
                    });
                });
            };
            moveBy(-(points[i].x % kFixPerPixel), 0);
            moveBy(0, -(points[i].y % kFixPerPixel));
            const Fix neighbour = points[i == 0 ? 1 : i - 1];
            const std::int64_t across = (std::int64_t{neighbour.x} - points[i].x) / kFixPerPixel;
            const std::int64_t down = (std::int64_t{neighbour.y} - points[i].y) / kFixPerPixel;
            moveBy(across / 2 * kFixPerPixel, down / 2 * kFixPerPixel);
            // Once it is near, any place between the two will do.
            const std::int64_t reach = std::abs(across) + std::abs(down) <= 12 ? 12 : 2;
            for (std::int64_t x = std::min(std::abs(across), reach); x >= 0; --x) {
                for (std::int64_t y = std::min(std::abs(down), reach); y >= 0; --y) {
                    moveBy((across < 0 ? -x : x) * kFixPerPixel,
                           (down < 0 ? -y : y) * kFixPerPixel);
                }
            }
        }
    }

    static constexpr int kFurthestShift = 16'384;

    const Trial& trial_;
    bool plain_;
};

} // namespace

Trial shrink(Trial trial, Fault fault, const TrialSetup& setup, Seconds budget) {
    const auto start = std::chrono::steady_clock::now();
    std::vector<Trial> candidates = Simplifier(trial).simpler;
    while (!candidates.empty() && std::chrono::steady_clock::now() - start < budget) {
        // A leak shows only at the end, so then each candidate needs a process of its own.
        const std::size_t batch = setup.lastCheck != nullptr ? 1 : candidates.size();
        const RunOutcome outcome = runIsolated(setup, std::span(candidates).first(batch));
        const std::size_t last = std::min(outcome.trial, batch - 1);
        if (outcome.failure && outcome.failure->fault == fault) {
            trial = std::move(candidates[last]);
            candidates = Simplifier(trial).simpler;
        } else {
            candidates.erase(candidates.begin(),
                             candidates.begin() + static_cast<std::ptrdiff_t>(last) + 1);
        }
    }
    return trial;
}

} // namespace ddisim::kit
