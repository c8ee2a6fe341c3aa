#include "reference/windows_flatten.hpp"

#include "reference/windows.hpp"

namespace reference::windows {
namespace {

constexpr int64_t kMostBend = int64_t{6} * 0x2aa0 * 8;
constexpr int64_t kLargeSpan = 16384;

/// Forward differences: the position p, the next step f, and the second derivatives g and h at
/// that step's end and start.
struct Differences {
    Vector p, f, g, h;

    int64_t bend() const {
        return std::max({std::abs(g.x), std::abs(g.y), std::abs(h.x), std::abs(h.y)});
    }
    Differences stepped() const { return {p + f, f + g, 2 * g - h, g}; }
    Differences doubled() const { return {p, 2 * f + g, 8 * g - 4 * h, 4 * h}; }
    Differences halved() const {
        const Vector middle = (g + h) >> 3;
        return {p, (f - middle) >> 1, middle, h >> 2};
    }
};

/// The whole cubic as one step, with 10 bits of fraction.
Differences differencesOf(const Cubic& cubic) {
    const auto [a, b, c, d] = cubic;
    return {1024 * a, 1024 * (d - a), 1024 * (6 * (b - 2 * c + d)), 1024 * (6 * (a - 2 * b + c))};
}

Points walkCubic(const Cubic& cubic) {
    Differences now = differencesOf(cubic);
    int k = 0;
    while (now.bend() > (kMostBend / 8) << (2 * k)) {
        ++k;
        now.g = (now.g + now.h) >> 1;
        now.f = (now.f - (now.g >> (2 * k))) >> 1;
    }
    now = {8 * now.p, 8 * now.f, (8 * now.g) >> (2 * k), (8 * now.h) >> (2 * k)};

    Points points;
    int64_t stepsLeft = int64_t{1} << k;
    while (--stepsLeft > 0) {
        now = now.stepped();
        points.push_back((now.p + Vector{4096, 4096}) >> 13);
        if (now.bend() > kMostBend) {
            now = now.halved();
            stepsLeft *= 2;
        }
        while (stepsLeft % 2 == 0 && now.doubled().bend() <= kMostBend) {
            now = now.doubled();
            stepsLeft /= 2;
        }
    }
    points.push_back(cubic.back());
    return points;
}

bool isLargeAndBent(const Cubic& cubic) {
    const auto [a, b, c, d] = cubic;
    const auto [left, right] = std::minmax({a.x, b.x, c.x, d.x});
    const auto [top, bottom] = std::minmax({a.y, b.y, c.y, d.y});
    return std::max(right - left, bottom - top) >= kLargeSpan &&
           differencesOf(cubic).bend() > kMostBend / 8;
}

/// De Casteljau's rule, with halves rounded upward.
std::array<Cubic, 2> halvesOf(const Cubic& cubic) {
    const auto [a, b, c, d] = cubic;
    const Vector one{1, 1};
    const Vector middle = (a + 3 * b + 3 * c + d + 4 * one) >> 3;
    return {Cubic{a, (a + b + one) >> 1, (a + 2 * b + c + 2 * one) >> 2, middle},
            Cubic{middle, (b + 2 * c + d + 2 * one) >> 2, (c + d + one) >> 1, d}};
}

} // namespace

Cubic cubicOf(const Edge& edge) {
    const auto [first, second] = edge.controls.value();
    return {vectorOf(edge.start), vectorOf(first), vectorOf(second), vectorOf(edge.end)};
}

Points flattenCubic(const Cubic& cubic) {
    if (!isLargeAndBent(cubic)) {
        return walkCubic(cubic);
    }
    // Nobody has measured Windows on cubics this large, so halving them is our own choice.
    Points points;
    for (const Cubic& half : halvesOf(cubic)) {
        std::ranges::copy(flattenCubic(half), std::back_inserter(points));
    }
    return points;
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
