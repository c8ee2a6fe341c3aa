#include "reference/windows.hpp"

#include "reference/windows_dashes.hpp"
#include "reference/windows_tracer.hpp"

#include <algorithm>

namespace reference::windows {
namespace {

/// The joins along one side: the right side forwards, or the left side backwards.
Points sideOf(const Run& run, Side side, const Tracer& tracer) {
    const size_t count = run.steps.size();
    Points points;
    for (size_t i = 0; i < (run.closed ? count : count - 1); ++i) {
        std::ranges::copy(tracer.join(run.steps[i], run.steps[(i + 1) % count], side),
                          std::back_inserter(points));
    }
    if (side == Side::Left) {
        std::ranges::reverse(points);
    }
    return points;
}

Figure polygonOf(std::initializer_list<Points> parts) {
    Figure polygon{{}, {}, true};
    for (const Points& part : parts) {
        for (const Vector point : part) {
            polygon.segments.push_back({fixOf(point)});
        }
    }
    polygon.start = polygon.segments.front().end;
    polygon.segments.erase(polygon.segments.begin());
    return polygon;
}

Path polygonsOf(const Run& run, const Tracer& tracer) {
    const Points right = sideOf(run, Side::Right, tracer);
    const Points left = sideOf(run, Side::Left, tracer);
    if (run.closed) {
        return {polygonOf({right}), polygonOf({left})};
    }
    return {polygonOf(
        {tracer.startCap(run.steps.front()), right, tracer.endCap(run.steps.back()), left})};
}

} // namespace

Path outlineOf(const Path& path, const WidePen& pen) {
    if (!std::isnormal(pen.toDevice.determinant())) {
        throw std::invalid_argument("a pen's transform must not be singular");
    }
    const Tracer tracer(pen);
    Path outline;
    for (const Figure& figure : path) {
        Run run = runOf(figure);
        if (run.steps.empty() && !edgesOf(figure).empty() && pen.cap == Cap::Round) {
            // A figure of no length is two round caps, as for a line to the right.
            const Vector point = vectorOf(figure.start);
            run = {{{point, point, {0, 0}, {1, 0}}}, false};
        }
        if (run.steps.empty()) {
            continue;
        }
        for (const Run& dash : dashesOf(run, pen, &figure == &path.front() ? pen.phase : 0)) {
            std::ranges::copy(polygonsOf(dash, tracer), std::back_inserter(outline));
        }
    }
    return outline;
}

} // namespace reference::windows
