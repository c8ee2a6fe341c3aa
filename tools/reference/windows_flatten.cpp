#include "reference/windows_flatten.hpp"

#include "reference/windows.hpp"

#include <algorithm>
#include <numbers>

namespace reference::windows {
namespace {

constexpr int64_t kLongSpan = 16384;

/// Forward differences along one axis: the position p, the next step f, and the second derivatives
/// g and h at that step's end and start.
struct Axis {
    Int128 p, f, g, h;

    /// From a to d as one step.
    static Axis of(Int128 a, Int128 b, Int128 c, Int128 d, int fractionBits) {
        return {a << fractionBits, (d - a) << fractionBits, 6 * (b - 2 * c + d) << fractionBits,
                6 * (a - 2 * b + c) << fractionBits};
    }
    Int128 bend() const { return std::max(magnitude(g), magnitude(h)); }
    Axis stepped() const { return {p + f, f + g, 2 * g - h, g}; }
    Axis doubled() const { return {p, 2 * f + g, 8 * g - 4 * h, 4 * h}; }
    Axis halved() const {
        const Int128 middle = (g + h) >> 3;
        return {p, (f - middle) >> 1, middle, h >> 2};
    }
};

struct Differences {
    Axis x, y;

    static Differences of(const Cubic& cubic, int fractionBits) {
        const auto [a, b, c, d] = cubic;
        return {Axis::of(a.x, b.x, c.x, d.x, fractionBits),
                Axis::of(a.y, b.y, c.y, d.y, fractionBits)};
    }
    Int128 bend() const { return std::max(x.bend(), y.bend()); }
    Differences stepped() const { return {x.stepped(), y.stepped()}; }
    Differences doubled() const { return {x.doubled(), y.doubled()}; }
    Differences halved() const { return {x.halved(), y.halved()}; }
};

/// The state before each step, as the steps grow and shrink to keep the bend within the limit.
std::vector<Differences> walk(Differences now, int64_t stepsLeft, Int128 limit) {
    std::vector<Differences> states{now};
    while (--stepsLeft > 0) {
        now = now.stepped();
        if (now.bend() > limit) {
            now = now.halved();
            stepsLeft *= 2;
        }
        while (stepsLeft % 2 == 0 && now.doubled().bend() <= limit) {
            now = now.doubled();
            stepsLeft /= 2;
        }
        states.push_back(now);
    }
    return states;
}

/// Halves go up.
int64_t withoutFraction(Int128 n, int fractionBits) {
    return static_cast<int64_t>((n + (Int128{1} << (fractionBits - 1))) >> fractionBits);
}

/// Where each step ends. The last ends at the cubic's own end.
Points endsOf(const std::vector<Differences>& states, int fractionBits, Vector end) {
    Points points;
    for (const auto& [x, y] : std::span(states).subspan(1)) {
        points.push_back({withoutFraction(x.p, fractionBits), withoutFraction(y.p, fractionBits)});
    }
    points.push_back(end);
    return points;
}

/// With 10 bits of fraction while the first step is found, and 13 after that.
Points flattenShort(const Cubic& cubic) {
    constexpr int64_t kMostBend = int64_t{6} * 0x2aa0 * 8;
    Differences now = Differences::of(cubic, 10);
    int k = 0;
    while (now.bend() > (kMostBend / 8) << (2 * k)) {
        ++k;
        for (Axis* axis : {&now.x, &now.y}) {
            axis->g = (axis->g + axis->h) >> 1;
            axis->f = (axis->f - (axis->g >> (2 * k))) >> 1;
        }
    }
    for (Axis* axis : {&now.x, &now.y}) {
        *axis = {8 * axis->p, 8 * axis->f, (8 * axis->g) >> (2 * k), (8 * axis->h) >> (2 * k)};
    }
    return endsOf(walk(now, int64_t{1} << k, kMostBend), 13, cubic.back());
}

/// Each halving takes three bits, and no cubic in 28.4 is halved twenty times. So nothing is lost.
constexpr int kExactBits = 60;

std::vector<Differences> walkExactly(const Cubic& cubic, Int128 limit) {
    Differences now = Differences::of(cubic, kExactBits);
    int64_t steps = 1;
    for (; now.bend() > limit << kExactBits; steps *= 2) {
        now = now.halved();
    }
    return walk(now, steps, limit << kExactBits);
}

/// The controls of the cubic that the next step stands for.
std::array<int64_t, 4> controlsOfStep(const Axis& axis) {
    const auto [p, f, g, h] = axis;
    return {withoutFraction(p, kExactBits),
            withoutFraction(p + (6 * f - g - 2 * h) / 18, kExactBits),
            withoutFraction(p + (12 * f - 2 * g - h) / 18, kExactBits),
            withoutFraction(p + f, kExactBits)};
}

/// A coarse walk cuts it into smaller cubics, and a fine walk flattens each.
Points flattenLong(const Cubic& cubic) {
    Points points;
    for (const Differences& step : walkExactly(cubic, 196608)) {
        const auto x = controlsOfStep(step.x);
        const auto y = controlsOfStep(step.y);
        const Cubic part{{{x[0], y[0]}, {x[1], y[1]}, {x[2], y[2]}, {x[3], y[3]}}};
        std::ranges::copy(endsOf(walkExactly(part, 64), kExactBits, part.back()),
                          std::back_inserter(points));
    }
    return points;
}

} // namespace

Cubic cubicOf(const Edge& edge) {
    const auto [first, second] = edge.controls.value();
    return {vectorOf(edge.start), vectorOf(first), vectorOf(second), vectorOf(edge.end)};
}

Vector controlInset(Vector halfAxis) {
    const Vec inset = (1 - 4 * (std::numbers::sqrt2 - 1) / 3) * realOf(halfAxis);
    return rounded({std::floor(inset.x), std::floor(inset.y)});
}

Points flattenCubic(const Cubic& cubic) {
    const auto [a, b, c, d] = cubic;
    const auto [left, right] = std::minmax({a.x, b.x, c.x, d.x});
    const auto [top, bottom] = std::minmax({a.y, b.y, c.y, d.y});
    const bool isLong = std::max(right - left, bottom - top) >= kLongSpan;
    return isLong ? flattenLong(cubic) : flattenShort(cubic);
}

Path flattened(const Path& path) {
    Path lines;
    for (const Figure& figure : path) {
        Figure flat{figure.start, {}, figure.closed};
        for (const Edge& edge : edgesOf({figure.start, figure.segments, false})) {
            for (const Vector end :
                 edge.controls ? flattenCubic(cubicOf(edge)) : Points{vectorOf(edge.end)}) {
                flat.segments.push_back({fixOf(end)});
            }
        }
        lines.push_back(flat);
    }
    return lines;
}

} // namespace reference::windows
