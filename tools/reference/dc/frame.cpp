#include "reference/dc/frame.hpp"

#include <algorithm>

namespace reference::windows {
namespace {

Vector halfOf(Vector v) {
    return (v + Vector{1, 1}) >> 1;
}

Vector shareOf(Vector v, int part, int whole) {
    const Int128 share = std::min(std::abs(part), whole);
    return {roundedRatio(v.x * share, whole), roundedRatio(v.y * share, whole)};
}

} // namespace

Frame Frame::of(Rect box, const Mapping& mapping, bool clockwise) {
    const auto ordered = [clockwise](auto left, auto top, auto right, auto bottom) {
        const auto [upper, lower] = std::minmax(top, bottom);
        return std::array{std::min(left, right), clockwise ? lower : upper, std::max(left, right),
                          clockwise ? upper : lower};
    };
    if (mapping.hasWholePixels()) {
        const Vector a = mapping.devicePoint({box.left, box.top});
        const Vector b = mapping.devicePoint({box.right, box.bottom});
        const auto [left, top, right, bottom] = ordered(a.x, a.y, b.x, b.y);
        return {{right, top}, {left, top}, {left, bottom}, clockwise};
    }
    const auto [left, top, right, bottom] = ordered(box.left, box.top, box.right, box.bottom);
    return {mapping.devicePoint({right, top}), mapping.devicePoint({left, top}),
            mapping.devicePoint({left, bottom}), clockwise};
}

Vector Frame::halfAcross() const {
    return halfOf(c0 - c1);
}

Vector Frame::halfUp() const {
    return halfOf(c1 - c2);
}

Frame Frame::moved(Vector leftTop, Vector rightBottom) const {
    if (clockwise) {
        std::swap(leftTop.y, rightBottom.y);
    }
    return {c0 + Vector{rightBottom.x, leftTop.y}, c1 + leftTop,
            c2 + Vector{leftTop.x, rightBottom.y}, clockwise};
}

Frame Frame::inset(Vector across, Vector down) const {
    down = clockwise ? -down : down;
    return {c0 + halfOf(down - across), c1 + halfOf(down + across), c2 - halfOf(down - across),
            clockwise};
}

std::array<Cubic, 4> Frame::corners(Vector a, Vector b) const {
    const Vector nearA = controlInset(a);
    const Vector nearB = controlInset(b);
    return {{{c0 - b, c0 - nearB, c0 - nearA, c0 - a},
             {c1 + a, c1 + nearA, c1 - nearB, c1 - b},
             {c2 + b, c2 + nearB, c2 + nearA, c2 + a},
             {c3() - a, c3() - nearA, c3() + nearB, c3() + b}}};
}

void append(Figure& figure, const Cubic& cubic) {
    figure.segments.push_back({fixOf(cubic[3]), {{fixOf(cubic[1]), fixOf(cubic[2])}}});
}

Figure rectangleIn(const Frame& frame) {
    return {fixOf(frame.c0), {{fixOf(frame.c1)}, {fixOf(frame.c2)}, {fixOf(frame.c3())}}, true};
}

Figure ellipseIn(const Frame& frame) {
    Figure figure{fixOf(frame.quadrants().back().back()), {}, true};
    for (const Cubic& quadrant : frame.quadrants()) {
        append(figure, quadrant);
    }
    return figure;
}

Figure roundRectIn(const Frame& frame, Rect box, Point cornerSize) {
    const bool isFlat = box.width() == 0 || box.height() == 0;
    const std::array<Cubic, 4> corners =
        isFlat ? frame.corners({0, 0}, {0, 0})
               : frame.corners(shareOf(frame.halfAcross(), cornerSize.x, box.width()),
                               shareOf(frame.halfUp(), cornerSize.y, box.height()));
    Figure figure{fixOf(corners.front().front()), {}, true};
    for (const Cubic& corner : corners) {
        if (!figure.segments.empty()) {
            figure.segments.push_back({fixOf(corner.front())});
        }
        append(figure, corner);
    }
    return figure;
}

} // namespace reference::windows
