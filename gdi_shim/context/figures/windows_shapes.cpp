// Windows' shapes, worked out on the device from three corners of the box.
#include "context/figures/shape_rules.hpp"
#include "windows/arc.hpp"

#include <algorithm>

namespace ddisim {
namespace {

using windows::DeviceBox;

/// Rounding can take a point of a box that is just within range just out of it.
FixPoint keptInRange(WideFix point) {
    return WideFix{std::clamp(point.x, -kOutlineRange, kOutlineRange),
                   std::clamp(point.y, -kOutlineRange, kOutlineRange)}
        .narrowed();
}

/// `points` are a start, which is left to the caller, and three for each cubic.
void addCubics(Path& path, std::span<const WideFix> points) {
    for (std::size_t i = 1; i < points.size(); i += 3) {
        path.curvesTo(std::array{keptInRange(points[i]), keptInRange(points[i + 1]),
                                 keptInRange(points[i + 2])});
    }
}

void joinCubics(Path& path, ArcStart how, std::span<const WideFix> points) {
    if (how == ArcStart::NewFigure) {
        path.moveTo(keptInRange(points.front()));
    } else {
        path.lineTo(keptInRange(points.front()));
    }
    addCubics(path, points);
}

/// The logical position after an arc is its end, rounded down to a pixel and taken back. Our own
/// rule does not round the result, nor the end if the drawing has fractions.
Position positionAfterArc(FigureBuilder& builder, const ShapeBox& box) {
    const FixPoint end = builder.path().current();
    const bool whole = builder.isWhole() || box.byWindowsRules;
    const auto [x, y] =
        backward(builder.transform(), Vector::of(whole ? toFix(pixelBelow(end)) : end));
    if (box.byWindowsRules) {
        return {{std::round(x), std::round(y)}, end, Position::OnDevice::ArcEnd};
    }
    return {{x, y}, end, Position::OnDevice::Unknown};
}

/// From the centre to a radial point, in widths across and heights up. Only its slope counts, so
/// whole numbers are multiplied by the other side instead: then equal slopes are exactly equal.
Vector rayTo(WorldPoint point, const ShapeBox& box) {
    const auto [left, top, right, bottom] = box.given;
    const auto share = [&](double at, double low, double high, double otherSide) {
        constexpr double kFar = 1e100; // Keeps the ratio of two of these a number.
        const double off = at - (low + high) / 2;
        return box.byWindowsRules ? off * otherSide
                                  : (high > low ? std::clamp(off / (high - low), -kFar, kFar) : 0);
    };
    const double down = share(point.y, top, bottom, right - left);
    return {share(point.x, left, right, bottom - top) * box.radials.x,
            (box.clockwise ? down : -down) * box.radials.y};
}

class WindowsShapes final : public ShapeRules {
public:
    void rectangle(FigureBuilder& builder, const ShapeBox& box) const override {
        std::array<FixPoint, 4> corners{};
        std::ranges::transform(box.device.corners, corners.begin(), keptInRange);
        builder.path().addPolygon(corners);
    }

    void roundRect(FigureBuilder& builder, const ShapeBox& box,
                   WorldPoint cornerSize) const override {
        const DeviceBox& device = box.device;
        const double width = box.given.right - box.given.left;
        const double height = box.given.bottom - box.given.top;
        const auto radius = [&](WideFix axis, double corner, double side) {
            const Vector scaled = windows::exact(axis) * std::min(std::abs(corner), side);
            return width > 0 && height > 0 ? windows::rounded({scaled.x / side, scaled.y / side})
                                           : WideFix{};
        };
        for (std::size_t corner = 0; corner < 4; ++corner) {
            joinCubics(builder.path(), corner == 0 ? ArcStart::NewFigure : ArcStart::LineFromLast,
                       device.roundedCorner(corner, radius(device.across, cornerSize.x, width),
                                            radius(device.up, cornerSize.y, height)));
        }
        builder.close();
    }

    void ellipse(FigureBuilder& builder, const ShapeBox& box) const override {
        const DeviceBox& device = box.device;
        builder.path().moveTo(keptInRange(device.quadrant(3).back()));
        for (std::size_t quadrant = 0; quadrant < 4; ++quadrant) {
            addCubics(builder.path(), device.quadrant(quadrant));
        }
        builder.close();
    }

    Position arc(FigureBuilder& builder, const ShapeBox& box, WorldPoint from, WorldPoint to,
                 ArcStart start) const override {
        windows::Arc arc = windows::Arc::between(rayTo(from, box), rayTo(to, box));
        arc.endsMeet = arc.endsMeet && box.byWindowsRules;
        joinCubics(builder.path(), start, arc.pointsIn(box.device));
        return positionAfterArc(builder, box);
    }

    void lineToCentre(FigureBuilder& builder, const ShapeBox& box) const override {
        builder.path().lineTo(keptInRange(box.device.centre()));
    }

    Position angleArc(FigureBuilder& builder, const ShapeBox& box, double start,
                      double sweep) const override {
        start = box.clockwise ? -start : start;
        // Win32 takes the angles as floats.
        const auto single = [](double angle) { return toFloat(std::clamp(angle, -1e38, 1e38)); };
        joinCubics(builder.path(), ArcStart::LineFromLast,
                   box.byWindowsRules
                       ? windows::angleArcIn(box.device, single(start), single(std::abs(sweep)))
                       : windows::Arc::sweeping(std::fmod(std::fmod(start, 360) + 360, 360),
                                                withFewLaps(std::abs(sweep)))
                             .pointsIn(box.device));
        return positionAfterArc(builder, box);
    }
};

} // namespace

const ShapeRules& ShapeRules::windows() {
    static const WindowsShapes kRules;
    return kRules;
}

} // namespace ddisim
