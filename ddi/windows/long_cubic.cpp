// Forward differences at two levels, and with no rounding on the way. The coarse walk cuts the
// curve into smaller cubics, and the fine one cuts each of those into lines.
#include "windows/long_cubic.hpp"

namespace ddisim::windows {
namespace {

constexpr int kExactFraction = 28;
constexpr Product kExactOne = Product{1} << kExactFraction;

/// One axis of a step, in sixteenths with 28 bits of fraction.
struct ExactStep {
    Product position;
    Product advance;
    Product endBend;
    Product startBend;

    static ExactStep of(Product a, Product b, Product c, Product d) {
        return {a * kExactOne, (d - a) * kExactOne, 6 * (b - 2 * c + d) * kExactOne,
                6 * (a - 2 * b + c) * kExactOne};
    }

    [[nodiscard]] Product bend() const {
        return std::max({endBend, -endBend, startBend, -startBend});
    }
    [[nodiscard]] ExactStep next() const {
        return {position + advance, advance + endBend, 2 * endBend - startBend, endBend};
    }
    [[nodiscard]] ExactStep doubled() const {
        return {position, 2 * advance + endBend, 8 * endBend - 4 * startBend, 4 * startBend};
    }
    [[nodiscard]] ExactStep halved() const {
        const Product middle = (endBend + startBend) >> 3;
        return {position, (advance - middle) >> 1, middle, startBend >> 2};
    }

    /// The control points of the cubic that this step stands for, with halves going up.
    [[nodiscard]] std::array<std::int64_t, 4> controls() const {
        const auto at = [&](Product eighteenths) {
            const Product raised = 18 * (position + kExactOne / 2) + eighteenths;
            return floorDiv(static_cast<std::int64_t>(raised >> kExactFraction), 18);
        };
        return {at(0), at(6 * advance - endBend - 2 * startBend),
                at(12 * advance - 2 * endBend - startBend), at(18 * advance)};
    }
};

/// Calls take(controls) for each step, none of which bends by much more than `limit` sixteenths.
template <class Take>
void walkExactly(const Controls& cubic, std::int64_t limit, Take&& take) {
    ExactStep x = ExactStep::of(cubic[0].x, cubic[1].x, cubic[2].x, cubic[3].x);
    ExactStep y = ExactStep::of(cubic[0].y, cubic[1].y, cubic[2].y, cubic[3].y);
    std::int64_t steps = 1;
    const auto isTooBent = [limit](const ExactStep& across, const ExactStep& down) {
        return std::max(across.bend(), down.bend()) > limit * kExactOne;
    };
    const auto halve = [&] {
        x = x.halved();
        y = y.halved();
        steps *= 2;
    };
    while (isTooBent(x, y)) {
        halve();
    }
    for (;;) {
        const auto [xs, ys] = std::pair(x.controls(), y.controls());
        Controls part{{{xs[0], ys[0]}, {xs[1], ys[1]}, {xs[2], ys[2]}, {xs[3], ys[3]}}};
        part[3] = --steps == 0 ? cubic[3] : part[3];
        take(part);
        if (steps == 0) {
            return;
        }
        x = x.next();
        y = y.next();
        if (isTooBent(x, y)) {
            halve();
        }
        for (; steps % 2 == 0 && !isTooBent(x.doubled(), y.doubled()); steps /= 2) {
            x = x.doubled();
            y = y.doubled();
        }
    }
}

} // namespace

void flattenLongCubic(const Controls& cubic, const CurveView& view, Corners& ends) {
    constexpr std::int64_t kCoarseBend = 196'608;
    constexpr std::int64_t kFineBend = 64;
    const std::size_t first = ends.size();
    // A corner is dropped if the lines on both sides of it are out of sight.
    const auto add = [&](const Controls& step) {
        const WideFix before = ends.size() > first + 1 ? ends[ends.size() - 2] : cubic[0];
        if (ends.size() > first && isHidden({before, ends.back(), ends.back(), step[3]}, view)) {
            ends.pop_back();
        }
        ends.push_back(step[3]);
    };
    walkExactly(cubic, kCoarseBend, [&](const Controls& part) {
        if (isHidden(part, view)) {
            add(part);
        } else {
            walkExactly(part, kFineBend, add);
        }
    });
}

} // namespace ddisim::windows
