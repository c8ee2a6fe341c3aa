#include "reference/windows_nib.hpp"

#include "reference/windows_flatten.hpp"

#include <algorithm>

namespace reference::windows {
namespace {

constexpr int kHalfPixel = kFixPerPixel / 2;

/// The first half of a round nib of up to six pixels.
Points tabledHalf(int64_t pixels) {
    const std::array<Points, 6> inHalfPixels{{
        {{1, 0}, {0, -1}},
        {{2, 0}, {1, -2}, {-1, -2}},
        {{3, -1}, {1, -3}, {-1, -3}, {-3, -1}},
        {{4, -1}, {3, -3}, {1, -4}, {-1, -4}, {-3, -3}, {-4, -1}},
        {{5, -1}, {4, -3}, {3, -4}, {1, -5}, {-1, -5}, {-3, -4}, {-4, -3}, {-5, -1}},
        {{6, -1}, {5, -3}, {3, -5}, {1, -6}, {-1, -6}, {-3, -5}, {-5, -3}, {-6, -1}},
    }};
    Points half;
    for (const Vector point : inHalfPixels.at(static_cast<size_t>(pixels - 1))) {
        half.push_back(kHalfPixel * point);
    }
    return half;
}

/// The first half of the ellipse with half axes a and b: from a, through b, to just before -a.
Points ellipticHalf(Vector a, Vector b) {
    Points half{a};
    for (const Cubic& quarter : {Cubic{a, a + b - controlInset(b), a + b - controlInset(a), b},
                                 Cubic{b, b - a + controlInset(a), b - a - controlInset(b), -a}}) {
        std::ranges::copy(flattenCubic(quarter), std::back_inserter(half));
    }
    half.pop_back();
    return half;
}

Points firstHalfOfNib(double width, const Matrix& toDevice) {
    const Vector across = rounded(kFixPerPixel * toDevice.apply({width, 0}));
    const Vector up =
        rounded(kFixPerPixel * toDevice.apply({0, toDevice.determinant() < 0 ? width : -width}));
    const double pixels = norm(realOf(across)) / kFixPerPixel;
    if (up == Vector{across.y, -across.x} && pixels < 6.5) {
        return tabledHalf(std::max<int64_t>(1, std::llround(pixels)));
    }
    const Vector a = rounded(0.5 * realOf(across));
    // A wide pen that an upright scale presses to half a pixel or less is a diamond a pixel high.
    if (toDevice.m12 == 0 && toDevice.m21 == 0 && std::abs(up.y) <= kHalfPixel && 1.5 <= pixels &&
        pixels < 512) {
        return {a, {0, a.x < 0 ? kHalfPixel : -kHalfPixel}};
    }
    return ellipticHalf(a, rounded(0.5 * realOf(up)));
}

int64_t signOf(int64_t n) {
    return std::clamp<int64_t>(n, -1, 1);
}

int64_t toHalfPixelTiesOut(int64_t n) {
    return kHalfPixel * roundedRatio(n, kHalfPixel);
}

int64_t toHalfPixelTiesIn(int64_t n) {
    return toHalfPixelTiesOut(n - signOf(n));
}

} // namespace

PolygonNib::PolygonNib(double width, const Matrix& toDevice)
    : points_(firstHalfOfNib(width, toDevice)), half_(static_cast<int>(points_.size())) {
    for (int vertex = 0; vertex < half_; ++vertex) {
        points_.push_back(-at(vertex));
    }
}

int PolygonNib::leftVertex(Vector direction) const {
    // The first met wins a tie: the second half backwards, and then the first half forwards.
    int best = 2 * half_ - 1;
    for (int met = 0; met < 2 * half_; ++met) {
        const int vertex = met < half_ ? 2 * half_ - 1 - met : met - half_;
        if (cross(at(vertex), direction) > cross(at(best), direction)) {
            best = vertex;
        }
    }
    return best;
}

Contact PolygonNib::contact(Vector direction, Side side) const {
    const int vertex = after(leftVertex(direction), side == Side::Left ? 0 : half_);

    // The rounding is not symmetric, so the work is done in the first half and then negated.
    const int twin = vertex % half_;
    const Vector point = at(twin);
    const Vector arriving = point - at(after(twin, -1));
    const Vector leaving = at(after(twin, 1)) - point;
    const Int128 a = magnitude(cross(arriving, direction));
    const Int128 b = magnitude(cross(leaving, direction));
    const bool past = a > b;
    const Vector edge = past ? leaving : arriving;
    const Int128 sum = std::max<Int128>(a + b, 1); // 0 only for a nib with no thickness
    const Vector foot =
        point - (edge >> 1) + Vector{roundedRatio(edge.x * a, sum), roundedRatio(edge.y * a, sum)};

    const int sign = vertex == twin ? 1 : -1;
    return {vertex, sign * Vector{toHalfPixelTiesOut(point.x), toHalfPixelTiesOut(point.y)},
            sign * Vector{toHalfPixelTiesIn(foot.x), toHalfPixelTiesOut(foot.y)}, past};
}

Vector PolygonNib::place(int vertex, Vector centre) const {
    const Vector point = at(vertex);
    const bool onPixel = centre.x % kFixPerPixel == 0 && centre.y % kFixPerPixel == 0;
    return centre + point - (onPixel ? Vector{signOf(point.x), signOf(point.y)} : Vector{0, 0});
}

} // namespace reference::windows
