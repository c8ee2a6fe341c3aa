#include "reference/windows_steps.hpp"

#include "reference/windows_flatten.hpp"

#include <algorithm>

namespace reference::windows {
namespace {

std::vector<Step> stepsThrough(Vector from, const Points& ends) {
    std::vector<Step> steps;
    for (const Vector to : ends) {
        if (to != from) {
            steps.push_back({from, to, to - from, to - from, !steps.empty()});
        }
        from = to;
    }
    return steps;
}

/// From the first control to the nearest that differs.
Vector startTangent(Vector a, Vector b, Vector c, Vector d) {
    if (b != a) {
        return b - a;
    }
    return (c != a ? c : d) - a;
}

std::vector<Step> stepsOf(const Edge& edge) {
    if (!edge.controls) {
        return stepsThrough(vectorOf(edge.start), {vectorOf(edge.end)});
    }
    const Cubic cubic = cubicOf(edge);
    const auto [a, b, c, d] = cubic;
    std::vector<Step> steps = stepsThrough(a, flattenCubic(cubic));
    if (steps.size() >= 2) {
        steps.front().direction = startTangent(a, b, c, d);
        steps.back().direction = -startTangent(d, c, b, a);
    }
    return steps;
}

} // namespace

Run runOf(const Figure& figure) {
    Run run{{}, figure.closed};
    for (const Edge& edge : edgesOf(figure)) {
        std::ranges::copy(stepsOf(edge), std::back_inserter(run.steps));
    }
    return run;
}

} // namespace reference::windows
