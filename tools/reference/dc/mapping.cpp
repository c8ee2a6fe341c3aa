#include "reference/dc/mapping.hpp"

namespace reference::windows {

/// GM_COMPATIBLE keeps each scale, product and sum in single precision.
double Mapping::kept(double value) const {
    return hasWholePixels() ? static_cast<float>(value) : value;
}

Vec Mapping::scale() const {
    return {kept(1.0 * viewportExtent.x / windowExtent.x),
            kept(1.0 * viewportExtent.y / windowExtent.y)};
}

Matrix Mapping::matrix() const {
    const auto [x, y] = scale();
    return {world.m11 * x, world.m12 * y, world.m21 * x, world.m22 * y};
}

Vec Mapping::offset() const {
    const auto [x, y] = scale();
    return {world.dx * x + kept(viewportOrigin.x - kept(windowOrigin.x * x)),
            world.dy * y + kept(viewportOrigin.y - kept(windowOrigin.y * y))};
}

bool Mapping::scalesOrTurns() const {
    return !isUpright() || matrix().m11 != 1 || matrix().m22 != 1;
}

Vector Mapping::deviceVector(Point vector) const {
    const auto [x, y] = matrix().apply(realOf({vector.x, vector.y}));
    return rounded(kFixPerPixel * Vec{kept(x), kept(y)});
}

Vector Mapping::devicePoint(Point point) const {
    const Vector sixteenths = deviceVector(point) + rounded(kFixPerPixel * offset());
    return hasWholePixels() ? nearestWholePixel(sixteenths) : sixteenths;
}

Point Mapping::logicalPoint(Vector point) const {
    const auto [x, y] = rounded(matrix().inverse().apply(inPixels(fixOf(point)) - offset()));
    return {static_cast<int>(x), static_cast<int>(y)};
}

} // namespace reference::windows
