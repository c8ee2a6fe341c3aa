#include "reference/nib.hpp"

#include <stdexcept>

namespace reference {

Nib::Nib(double width, const Matrix& worldToDevice) {
    const double area = std::abs(worldToDevice.determinant());
    if (area == 0 || !std::isfinite(area) || !std::isfinite(width)) {
        throw std::invalid_argument("a wide pen needs a finite width and an invertible transform");
    }
    // The image of the unit circle reaches sqrt(xx c^2 + 2 xy c s + yy s^2) in the direction
    // (c, s). Its major axis is the direction in which that is greatest.
    const auto [m11, m12, m21, m22] = worldToDevice;
    const double xx = m11 * m11 + m21 * m21;
    const double xy = m11 * m12 + m21 * m22;
    const double yy = m12 * m12 + m22 * m22;
    const Vec direction = rotated({1, 0}, std::atan2(2 * xy, xx - yy) / 2);
    const double majorScale = std::sqrt((xx + yy) / 2 + std::hypot((xx - yy) / 2, xy));
    const double minorScale = area / majorScale;

    // Half a pixel each way at least, so that a thin line never breaks up.
    radius_ = std::max(0.5, majorScale * width / 2);
    const Vec major = radius_ * direction;
    const Vec minor = std::max(0.5, minorScale * width / 2) * perpendicular(direction);
    toDevice_ = {major.x, major.y, minor.x, minor.y};
    toPen_ = toDevice_.inverse();
}

} // namespace reference
