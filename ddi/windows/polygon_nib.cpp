#include "windows/polygon_nib.hpp"

#include "windows/box.hpp"

namespace ddisim::windows {
namespace {

/// The first half of a round pen of 1 to 6 pixels, in half pixels.
Corners smallNib(std::int64_t pixels) {
    switch (pixels) {
    case 2:
        return {{2, 0}, {1, -2}, {-1, -2}};
    case 3:
        return {{3, -1}, {1, -3}, {-1, -3}, {-3, -1}};
    case 4:
        return {{4, -1}, {3, -3}, {1, -4}, {-1, -4}, {-3, -3}, {-4, -1}};
    case 5:
        return {{5, -1}, {4, -3}, {3, -4}, {1, -5}, {-1, -5}, {-3, -4}, {-4, -3}, {-5, -1}};
    case 6:
        return {{6, -1}, {5, -3}, {3, -5}, {1, -6}, {-1, -6}, {-3, -5}, {-5, -3}, {-6, -1}};
    default:
        return {{1, 0}, {0, -1}};
    }
}

std::pair<WideFix, WideFix> diametersUnder(const Matrix& shape, double width) {
    const double size = width * kFixOne;
    return {rounded(shape({size, 0})), rounded(shape({0, shape.determinant() < 0 ? size : -size}))};
}

/// A wide pen that an upright scale leaves half a pixel high or less is a diamond. What Windows
/// has from 512 pixels long is not known.
bool isFlat(WideFix across, WideFix up) {
    return across.y == 0 && up.x == 0 && std::abs(up.y) <= kFixHalf && std::abs(across.x) >= 24 &&
           std::abs(across.x) < std::int64_t{512} * kFixOne;
}

/// The pen's two diameters on the device, anticlockwise. Where Windows' rule is not known, one so
/// thin that it would leave gaps is thickened.
std::pair<WideFix, WideFix> diametersOf(const WidePen& pen) {
    const Matrix& m = pen.worldToDevice;
    const auto [across, up] = diametersUnder(m, pen.width);
    const bool asWindows = pen.measure == Measure::AsWindows;
    const double least = std::abs(m.determinant()) / m.greatestScale() * pen.width;
    const double thinnest = asWindows ? 8.5 / kFixOne : 0.75;
    return least >= thinnest || (asWindows && isFlat(across, up))
               ? std::pair(across, up)
               : diametersUnder(pen.penToDevice, 2);
}

/// To a multiple of 8. `bias` is 4 for halves to go away from zero, and 3 for them to go toward it.
std::int64_t toHalfPixels(std::int64_t value, int bias) {
    const std::int64_t size = (std::abs(value) + bias) & ~std::int64_t{7};
    return value < 0 ? -size : size;
}

} // namespace

void PolygonNib::assign(const WidePen& pen) {
    constexpr double kLargestSmallNib = 6.5 * kFixOne;
    const auto [across, up] = diametersOf(pen);
    if (across == across_ && up == up_ && pen.measure == measure_) {
        return;
    }
    points_.clear();
    if (const double size = length(exact(across));
        up == WideFix{across.y, -across.x} && size < kLargestSmallNib) {
        for (const WideFix point : smallNib(rounded(size / kFixOne))) {
            points_.push_back({point.x * kFixHalf, point.y * kFixHalf});
        }
    } else if (isFlat(across, up)) {
        points_ = {rounded(exact(across) * 0.5), {0, across.x < 0 ? kFixHalf : -kFixHalf}};
    } else {
        const CurveView view = CurveView().halvingLongCubics(pen.measure != Measure::AsWindows);
        const WideFix a = rounded(exact(across) * 0.5);
        const WideFix b = rounded(exact(up) * 0.5);
        const DeviceBox box{{a + b, b - a, -a - b, a - b}, a, b};
        points_.push_back(a);
        flattenCubic(box.quadrant(0), view, points_);
        flattenCubic(box.quadrant(1), view, points_);
        points_.pop_back();
    }
    half_ = static_cast<int>(points_.size());
    for (int vertex = 0; vertex < half_; ++vertex) {
        points_.push_back(-(*this)[vertex]);
    }
    across_ = across;
    up_ = up;
    measure_ = pen.measure;
}

/// The part of the first half that holds a farthest point. In a large nib, that is where its edges
/// stop going one way across the direction.
std::pair<int, int> PolygonNib::candidatesFor(WideFix direction) const {
    constexpr int kFew = 32;
    if (half_ <= kFew) {
        return {0, half_};
    }
    const auto goesOut = [&](int vertex) {
        return cross((*this)[vertex] - (*this)[wrapped(vertex - 1)], direction) > 0;
    };
    int low = 0;
    for (int high = half_; high - low > 1;) {
        const int middle = (low + high) / 2;
        (goesOut(middle) == goesOut(0) ? low : high) = middle;
    }
    return {low - 2, low + 3};
}

// Among equals, the left vertex is the first met going backwards through the second half and then
// forwards through the first.
PolygonNib::Side PolygonNib::rightOf(WideFix direction) const {
    const auto [first, end] = candidatesFor(direction);
    const auto rank = [&](int vertex) { return vertex >= half_ ? -vertex : vertex; };
    int left = 0;
    Product farthest = -1;
    for (int index = first; index < end; ++index) {
        const Product out = cross((*this)[wrapped(index)], direction);
        const int vertex = wrapped(out < 0 ? index + half_ : index);
        const Product distance = out < 0 ? -out : out;
        if (distance > farthest || (distance == farthest && rank(vertex) < rank(left))) {
            farthest = distance;
            left = vertex;
        }
    }
    const int right = wrapped(left + half_);
    return {
        right, {toHalfPixels((*this)[right].x, 4), toHalfPixels((*this)[right].y, 4)}, {}, false};
}

// As the direction turns from one of the vertex's edges to the other, the foot slides from the
// middle of that edge to the middle of this.
void PolygonNib::findFoot(Side& side, WideFix direction) const {
    const int vertex = side.vertex < half_ ? side.vertex : side.vertex - half_;
    const WideFix point = (*this)[vertex];
    const WideFix arriving = point - (*this)[wrapped(vertex - 1)];
    const WideFix leaving = (*this)[vertex + 1] - point;
    const double before = std::abs(static_cast<double>(cross(arriving, direction)));
    const double after = std::abs(static_cast<double>(cross(leaving, direction)));
    side.footIsPast = before > after;
    const WideFix edge = side.footIsPast ? leaving : arriving;
    const Vector slide = exact(edge) * before;
    const double sum = std::max(before + after, 1.0);
    const WideFix foot =
        point - WideFix{edge.x >> 1, edge.y >> 1} + rounded({slide.x / sum, slide.y / sum});
    side.foot = {toHalfPixels(foot.x, 3), toHalfPixels(foot.y, 4)};
    side.foot = vertex == side.vertex ? side.foot : -side.foot;
}

} // namespace ddisim::windows
