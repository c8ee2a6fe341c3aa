#include "reference/dc/mapping.hpp"

namespace reference::windows {
namespace {

/// Windows' scales, products and sums are all in single precision.
float single(int n) {
    return static_cast<float>(n);
}

} // namespace

Transform Mapping::whole() const {
    const float x = single(viewportExtent.x) / single(windowExtent.x);
    const float y = single(viewportExtent.y) / single(windowExtent.y);
    return {world.m11 * x,
            world.m12 * y,
            world.m21 * x,
            world.m22 * y,
            world.dx * x + (single(viewportOrigin.x) - single(windowOrigin.x) * x),
            world.dy * y + (single(viewportOrigin.y) - single(windowOrigin.y) * y)};
}

Matrix Mapping::matrix() const {
    const Transform t = whole();
    return {t.m11, t.m12, t.m21, t.m22};
}

bool Mapping::scalesOrTurns() const {
    return !isUpright() || whole().m11 != 1 || whole().m22 != 1;
}

Vector Mapping::offset() const {
    return rounded(kFixPerPixel * Vec{whole().dx, whole().dy});
}

Vector Mapping::deviceVector(Point vector) const {
    const Transform t = whole();
    const float x = single(vector.x);
    const float y = single(vector.y);
    return rounded(kFixPerPixel * Vec{x * t.m11 + y * t.m21, x * t.m12 + y * t.m22});
}

Vector Mapping::devicePoint(Point point) const {
    const Vector sixteenths = deviceVector(point) + offset();
    return hasWholePixels() ? nearestWholePixel(sixteenths) : sixteenths;
}

Point Mapping::logicalPoint(Vector point) const {
    const Vec pixels = inPixels(fixOf(point)) - Vec{whole().dx, whole().dy};
    const auto [x, y] = rounded(matrix().inverse().apply(pixels));
    return {static_cast<int>(x), static_cast<int>(y)};
}

} // namespace reference::windows
