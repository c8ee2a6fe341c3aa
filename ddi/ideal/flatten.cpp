#include "ideal/flatten.hpp"

#include "ideal/cubic.hpp"

namespace ddisim {
namespace {

struct Flattener {
    const CurveView& view;
    Path& flat;

    void begin(FixPoint start) const { flat.moveTo(start); }
    void line(FixPoint /*from*/, FixPoint to) const { flat.lineTo(to); }
    void curve(std::span<const FixPoint, 4> points) const {
        divide(Cubic::relativeToStart(points), points[0]);
    }
    void end(FixPoint /*last*/, FixPoint /*start*/, bool closed) const {
        if (closed) {
            flat.closeFigure();
        }
    }

    void divide(const Cubic& cubic, FixPoint origin) const {
        if (cubic.isFlat() || isHidden(cubic, Vector::of(origin))) {
            flat.lineTo({static_cast<FIX>(origin.x + roundHalfUp(cubic.p[3].x * kFixOne)),
                         static_cast<FIX>(origin.y + roundHalfUp(cubic.p[3].y * kFixOne))});
            return;
        }
        const auto [first, second] = cubic.halves();
        divide(first, origin);
        divide(second, origin);
    }

    [[nodiscard]] bool isHidden(const Cubic& cubic, Vector origin) const {
        return view.hides(
            {origin + cubic.p[0], origin + cubic.p[1], origin + cubic.p[2], origin + cubic.p[3]});
    }
};

} // namespace

void flattenFinely(const Path& path, const CurveView& view, Path& flat) {
    flat.clear();
    path.walk(Flattener{view, flat});
}

} // namespace ddisim
