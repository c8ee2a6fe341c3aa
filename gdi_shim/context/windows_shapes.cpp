// Windows' shapes, worked out on the device from three corners of the box.
#include "context/shape_rules.hpp"
#include "windows/arc.hpp"

namespace ddisim {
namespace {

using windows::DeviceBox;

DeviceBox deviceBoxOf(const FigureBuilder& builder, const WorldRect& frame, bool clockwise) {
    const double top = clockwise ? frame.bottom : frame.top;
    const double bottom = clockwise ? frame.top : frame.bottom;
    const auto corner = [&](double x, double y) {
        return windows::widened(toDevice(builder.transform(), {x, y}));
    };
    corner(frame.right, bottom); // It must be in range too.
    return DeviceBox::through(corner(frame.right, top), corner(frame.left, top),
                              corner(frame.left, bottom));
}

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

/// After an arc it is the end, rounded down to a pixel. A drawing that has fractions keeps the end
/// itself.
WorldPoint positionAfterArc(FigureBuilder& builder) {
    const Transform& t = builder.transform();
    Vector end = Vector::of(builder.path().current());
    if (builder.isWhole()) {
        end = {std::max(std::floor(end.x), 1.0 - limits::kCoordinate),
               std::max(std::floor(end.y), 1.0 - limits::kCoordinate)};
    }
    const Vector world = Matrix::of(t).inverse()(end - Vector{t.dx, t.dy});
    return {world.x, world.y};
}

/// Stock dashes allow for the caps that they then get.
void makeRound(DdiPen& pen, bool stockDashes) {
    for (std::size_t i = 0; stockDashes && pen.attrs.iEndCap == ENDCAP_BUTT && i < pen.style.size();
         ++i) {
        pen.style[i].e += i % 2 == 0 ? -pen.attrs.elWidth.e : pen.attrs.elWidth.e;
    }
    pen.attrs.iEndCap = ENDCAP_ROUND;
    pen.attrs.iJoin = JOIN_ROUND;
}

class WindowsShapes final : public ShapeRules {
public:
    /// The offset is rounded by itself.
    [[nodiscard]] Transform placing(const Transform& transform) const override {
        Transform placed = transform;
        placed.dx = std::round(transform.dx * kFixOne) / kFixOne;
        placed.dy = std::round(transform.dy * kFixOne) / kFixOne;
        return placed;
    }

    void suitPen(DdiPen& pen, FigureKind kind, bool whole,
                 const DrawingState& state) const override {
        // A pen with fractions does no harm unless the units are large too.
        constexpr double kLargeUnit = 4;
        const auto isWholeLength = [](FLOAT_LONG length) { return isWholeNumber(length.e); };
        const bool penFits =
            Matrix::of(state.worldToDevice).greatestScale() <= kLargeUnit ||
            (isWholeLength(pen.attrs.elWidth) && std::ranges::all_of(pen.style, isWholeLength));
        if (!whole || !penFits || state.page != Transform{}) {
            pen.trueLengths = true; // Windows could not be given this drawing.
        } else if (kind == FigureKind::Rounded) {
            makeRound(pen, state.pen.hasStockDashes());
        } else if (kind == FigureKind::Rectangle && state.pen.isFromCreatePen()) {
            pen.attrs.iJoin = JOIN_MITER;
        }
    }

    void rectangle(FigureBuilder& builder, const ShapeBox& box) const override {
        std::array<FixPoint, 4> corners{};
        std::ranges::transform(deviceBoxOf(builder, box.frame, box.clockwise).corners,
                               corners.begin(), keptInRange);
        builder.path().addPolygon(corners);
    }

    void roundRect(FigureBuilder& builder, const ShapeBox& box,
                   WorldPoint cornerSize) const override {
        const DeviceBox device = deviceBoxOf(builder, box.frame, box.clockwise);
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
        const DeviceBox device = deviceBoxOf(builder, box.frame, box.clockwise);
        builder.path().moveTo(keptInRange(device.quadrant(3).back()));
        for (std::size_t quadrant = 0; quadrant < 4; ++quadrant) {
            addCubics(builder.path(), device.quadrant(quadrant));
        }
        builder.close();
    }

    WorldPoint arc(FigureBuilder& builder, const ShapeBox& box, WorldPoint from, WorldPoint to,
                   ArcStart start) const override {
        const auto share = [](double at, double low, double high) {
            constexpr double kFar = 1e100; // Keeps the ratio of two of these a number.
            return high > low ? std::clamp((at - (low + high) / 2) / (high - low), -kFar, kFar) : 0;
        };
        const auto rayTo = [&](WorldPoint point) {
            const double down = share(point.y, box.given.top, box.given.bottom);
            return Vector{share(point.x, box.given.left, box.given.right),
                          box.clockwise ? down : -down};
        };
        joinCubics(builder.path(), start,
                   windows::Arc::between(rayTo(from), rayTo(to))
                       .pointsIn(deviceBoxOf(builder, box.frame, box.clockwise)));
        return positionAfterArc(builder);
    }

    void lineToCentre(FigureBuilder& builder, const ShapeBox& box) const override {
        builder.path().lineTo(keptInRange(deviceBoxOf(builder, box.frame, box.clockwise).centre()));
    }

    WorldPoint angleArc(FigureBuilder& builder, const WorldRect& box, double start,
                        double sweep) const override {
        const bool clockwise = sweep < 0;
        const auto arc = windows::Arc::sweeping(std::fmod((clockwise ? -start : start) + 360, 360),
                                                std::abs(sweep));
        joinCubics(builder.path(), ArcStart::LineFromLast,
                   arc.pointsIn(deviceBoxOf(builder, box, clockwise)));
        return positionAfterArc(builder);
    }
};

} // namespace

const ShapeRules& ShapeRules::windows() {
    static const WindowsShapes kRules;
    return kRules;
}

} // namespace ddisim
