// The true shapes, worked out in world space.
#include "context/figures/shape_rules.hpp"
#include "ideal/cubic.hpp"

#include <numbers>

namespace ddisim {
namespace {

constexpr double kTurn = 2 * std::numbers::pi;

/// An upright ellipse in world space. Angles run counterclockwise on the screen from the x axis.
struct Oval {
    WorldPoint centre;
    double xRadius = 0;
    double yRadius = 0;

    static Oval inside(const WorldRect& box) {
        return {{(box.left + box.right) / 2, (box.top + box.bottom) / 2},
                (box.right - box.left) / 2,
                (box.bottom - box.top) / 2};
    }
    [[nodiscard]] WorldPoint at(double angle) const {
        return {centre.x + xRadius * std::cos(angle), centre.y - yRadius * std::sin(angle)};
    }
};

/// Continues from the point at `start`.
void addArc(FigureBuilder& builder, const Oval& oval, double start, double sweep) {
    // One Bézier strays from a quarter circle by 2.8e-4 radii, and from less by the sixth power.
    constexpr double kQuarter = std::numbers::pi / 2;
    const Matrix m = Matrix::of(builder.transform());
    const double radius = Matrix{m.m11 * oval.xRadius, m.m12 * oval.xRadius, m.m21 * oval.yRadius,
                                 m.m22 * oval.yRadius}
                              .greatestScale();
    if (!(radius < 2.0 * limits::kCoordinate)) {
        refuseCoordinate({oval.centre.x + oval.xRadius, oval.centre.y + oval.yRadius});
    }
    const double perQuarter = std::max(std::pow(radius * 2.8e-4 / kCurveTolerance, 1.0 / 6), 1.0);
    const int count = std::max(
        static_cast<int>(std::ceil(std::abs(sweep) / kQuarter * std::ceil(perQuarter) - 1e-9)), 1);
    const double step = sweep / count;
    const double handle = 4.0 / 3 * std::tan(step / 4);
    const auto alongTangent = [&](double angle, double distance) {
        const WorldPoint point = oval.at(angle);
        return WorldPoint{point.x - distance * oval.xRadius * std::sin(angle),
                          point.y - distance * oval.yRadius * std::cos(angle)};
    };
    for (int piece = 0; piece < count; ++piece) {
        const double end = start + (piece + 1) * step;
        builder.curvesTo(std::array{alongTangent(start + piece * step, handle),
                                    alongTangent(end, -handle), oval.at(end)});
    }
}

Position joinArc(FigureBuilder& builder, ArcStart how, const Oval& oval, double start,
                 double sweep) {
    if (how == ArcStart::NewFigure) {
        builder.moveTo(oval.at(start));
    } else {
        builder.lineTo(oval.at(start));
    }
    addArc(builder, oval, start, sweep);
    return {oval.at(start + sweep), {}, Position::OnDevice::Unknown};
}

class IdealShapes final : public ShapeRules {
public:
    void rectangle(FigureBuilder& builder, const ShapeBox& box) const override {
        builder.rectangle(box.frame, box.clockwise);
    }

    void roundRect(FigureBuilder& builder, const ShapeBox& box,
                   WorldPoint cornerSize) const override {
        const WorldRect& frame = box.frame;
        const Oval whole = Oval::inside(frame);
        const double xRadius = std::min(std::abs(cornerSize.x) / 2, whole.xRadius);
        const double yRadius = std::min(std::abs(cornerSize.y) / 2, whole.yRadius);
        const double quarter = box.clockwise ? -kTurn / 4 : kTurn / 4;
        for (int corner = 0; corner < 4; ++corner) {
            const bool right = corner == 0 || corner == 3;
            const bool top = (corner < 2) == (quarter > 0);
            const Oval oval{{right ? frame.right - xRadius : frame.left + xRadius,
                             top ? frame.top + yRadius : frame.bottom - yRadius},
                            xRadius,
                            yRadius};
            joinArc(builder, corner == 0 ? ArcStart::NewFigure : ArcStart::LineFromLast, oval,
                    corner * quarter, quarter);
        }
        builder.close();
    }

    void ellipse(FigureBuilder& builder, const ShapeBox& box) const override {
        joinArc(builder, ArcStart::NewFigure, Oval::inside(box.frame), 0,
                box.clockwise ? -kTurn : kTurn);
        builder.close();
    }

    Position arc(FigureBuilder& builder, const ShapeBox& box, WorldPoint from, WorldPoint to,
                 ArcStart start) const override {
        const Oval oval = Oval::inside(box.given);
        const auto angleOf = [&](WorldPoint point) {
            return std::atan2((oval.centre.y - point.y) * oval.xRadius,
                              (point.x - oval.centre.x) * oval.yRadius);
        };
        const double sense = box.clockwise ? -1 : 1;
        const double size = std::fmod((angleOf(to) - angleOf(from)) * sense + 2 * kTurn, kTurn);
        return joinArc(builder, start, Oval::inside(box.frame), angleOf(from),
                       (size < 1e-12 ? kTurn : size) * sense);
    }

    void lineToCentre(FigureBuilder& builder, const ShapeBox& box) const override {
        builder.lineTo(Oval::inside(box.frame).centre);
    }

    Position angleArc(FigureBuilder& builder, const ShapeBox& box, double start,
                      double sweep) const override {
        return joinArc(builder, ArcStart::LineFromLast, Oval::inside(box.given),
                       std::fmod(start, 360) / 360 * kTurn, withFewLaps(sweep) / 360 * kTurn);
    }
};

} // namespace

const ShapeRules& ShapeRules::ideal() {
    static const IdealShapes kRules;
    return kRules;
}

} // namespace ddisim
