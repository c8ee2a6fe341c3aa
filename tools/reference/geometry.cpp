#include "reference/geometry.hpp"

namespace reference {

std::vector<Edge> edgesOf(const Figure& figure) {
    std::vector<Edge> edges;
    edges.reserve(figure.segments.size() + 1);
    Fix at = figure.start;
    for (const Segment& segment : figure.segments) {
        edges.push_back({at, segment.end, segment.controls});
        at = segment.end;
    }
    if (figure.closed) {
        edges.push_back({at, figure.start});
    }
    return edges;
}

} // namespace reference
