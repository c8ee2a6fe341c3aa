#include "context/state/placement.hpp"

#include "wide/convex.hpp"

#include <algorithm>

namespace ddisim {
namespace {

void checkInFloats(const Transform& t) {
    for (const double entry : {t.m11, t.m12, t.m21, t.m22, t.dx, t.dy}) {
        if (!(std::abs(entry) <= std::numeric_limits<FLOATL>::max())) {
            throw CallError(
                "an entry of the transform is too large for the float that a driver gets");
        }
    }
    const auto product = [](double a, double b) {
        return double{static_cast<FLOATL>(a)} * static_cast<FLOATL>(b);
    };
    const double diagonal = product(t.m11, t.m22);
    const double other = product(t.m12, t.m21);
    if (std::abs(diagonal - other) <=
        2 * std::numeric_limits<FLOATL>::epsilon() * std::abs(diagonal)) {
        throw CallError(
            "the transform is singular: it would flatten the drawing to a line or a point");
    }
}

/// Windows rounds a transform's offset by itself.
Transform withRoundedOffset(Transform t) {
    t.dx = std::round(t.dx * kFixOne) / kFixOne;
    t.dy = std::round(t.dy * kFixOne) / kFixOne;
    return t;
}

/// One coordinate in sixteenths, with halves of its linear part going away from zero.
template <class Real>
double sixteenthsOf(WorldPoint point, double byX, double byY, double offset) {
    const auto real = [](double value) { return static_cast<Real>(value); };
    const Real linear = real(point.x) * real(byX) + real(point.y) * real(byY);
    return std::round(double{linear} * kFixOne) + offset * kFixOne;
}

} // namespace

void refuseCoordinate(const WorldPoint& point) {
    finiteValue(point.x, "a coordinate");
    finiteValue(point.y, "a coordinate");
    throw CallError(
        fmt::format("the point ({}, {}) passes the limit on device coordinates, which must "
                    "stay below 2^27 (134,217,728) in size",
                    point.x, point.y));
}

Placement::Placement(const Transform& transform)
    : transform_(transform), identity_(transform == Transform{}) {}

Placement::Placement(const Mapping& mapping, GraphicsMode mode, Geometry geometry)
    : transform_(mapping.worldToDevice()), layoutShift_(mapping.isRightToLeft() ? 1 : 0),
      win32s_(mapping.isWin32s(mode)), windowsGeometry_(geometry == Geometry::Windows) {
    checkInFloats(transform_);
    transform_ = windowsGeometry_ ? withRoundedOffset(transform_) : transform_;
    identity_ = transform_ == Transform{};
    // A shift by whole pixels leaves nothing to round.
    const bool shifts =
        Matrix::of(transform_) == Matrix{} && isWhole(WorldPoint{transform_.dx, transform_.dy});
    if (hasWindowsShapes() && !shifts) {
        rounding_ = mode == GraphicsMode::Compatible ? Rounding::Compatible : Rounding::Advanced;
        single_ = withRoundedOffset(mapping.inSinglePrecision());
    }
}

Placement Placement::ofPixels(const Mapping& mapping) {
    Placement placement(mapping.pixelsToDevice());
    placement.layoutShift_ = mapping.isRightToLeft() ? 1 : 0;
    return placement;
}

void Placement::checkRange(std::span<const WorldRect> rects) const {
    for (const auto& [left, top, right, bottom] : rects) {
        for (const WorldPoint corner :
             {WorldPoint{left, top}, {right, top}, {left, bottom}, {right, bottom}}) {
            toDevice(transform_, corner);
        }
    }
}

// GM_COMPATIBLE works in single precision, and takes the 28.4 point on to a whole pixel.
FixPoint Placement::asWindows(const WorldPoint& point) const {
    const FixPoint plain = toDevice(transform_, point);
    if (!isWhole(point)) {
        return plain;
    }
    const auto place = [&](double Transform::*byX, double Transform::*byY, double Transform::*by) {
        constexpr auto kRange = double{limits::kCoordinate - 1} * kFixOne;
        if (rounding_ == Rounding::Advanced) {
            const double fix =
                sixteenthsOf<double>(point, transform_.*byX, transform_.*byY, transform_.*by);
            return static_cast<FIX>(std::clamp<double>(fix, -kOutlineRange, kOutlineRange));
        }
        const double fix = sixteenthsOf<float>(point, single_.*byX, single_.*byY, single_.*by);
        return (static_cast<FIX>(std::fmin(std::fmax(fix, -kRange), kRange)) + kFixHalf) & -kFixOne;
    };
    return {place(&Transform::m11, &Transform::m21, &Transform::dx),
            place(&Transform::m12, &Transform::m22, &Transform::dy)};
}

Pixel Placement::pixelNear(WorldPoint point) const {
    constexpr double kFarthest = limits::kCoordinate - 1;
    const WorldPoint exact = forward(transform_, point);
    if (std::abs(exact.x) < kFarthest && std::abs(exact.y) < kFarthest) {
        return roundToPixel((*this)(point));
    }
    const auto near = [](double side) {
        return static_cast<int>(roundHalfUp(std::fmin(std::fmax(side, -kFarthest), kFarthest)));
    };
    return {near(exact.x), near(exact.y)};
}

// Windows takes each corner to the nearest pixel. Ours is the area that a fill would light.
Rect Placement::pixelsOf(const WorldRect& rect) const {
    const bool nearest = win32s_ && isWhole(rect);
    const auto corner = [&](WorldPoint point) {
        if (nearest) {
            const Pixel pixel = pixelNear(point);
            return Pixel{std::min(pixel.x + layoutShift_, limits::kCoordinate - 1), pixel.y};
        }
        const FixPoint fix = toDevice(transform_, point);
        return Pixel{std::min(ceilToPixel(fix.x), limits::kCoordinate - 1),
                     std::min(ceilToPixel(fix.y), limits::kCoordinate - 1)};
    };
    const Pixel a = corner({rect.left, rect.top});
    const Pixel b = corner({rect.right, rect.bottom});
    return {std::min(a.x, b.x), std::min(a.y, b.y), std::max(a.x, b.x), std::max(a.y, b.y)};
}

WorldRect Placement::withinReach(const WorldRect& rect) const {
    const Transform& t = transform_;
    const double scale = std::hypot(std::hypot(t.m11, t.m12), std::hypot(t.m21, t.m22));
    const double far = limits::kCoordinate / 4.0 / scale;
    // Measured from the point that lands on the device's origin, since a window may lie far out.
    const auto [x, y] = backward(t, {0, 0});
    const auto within = [far](double side, double middle) {
        return std::abs(side - middle) <= far
                   ? side
                   : std::round(std::clamp(side, middle - far, middle + far));
    };
    return {within(rect.left, x), within(rect.top, y), within(rect.right, x),
            within(rect.bottom, y)};
}

} // namespace ddisim
