#include "wide/wide_pen.hpp"

#include "raster/limits.hpp"
#include "raster/style.hpp"

#include <ddisim/error.hpp>

#include <numbers>
#include <span>
#include <string>

namespace ddisim {
namespace {

constexpr double kThinnestRadius = 0.5;

/// Keeps the tip of a mitre within exact arithmetic. It needs a turn within 0.0002 degrees of a
/// full reversal to matter.
constexpr double kLongestMiter = 1e6;

double checkedLength(FLOATL value, const char* what) {
    if (!std::isfinite(value) || value < 0) {
        throw CallError(std::string(what) + " is negative or not finite");
    }
    return value;
}

/// The nib of a pen `radius` world units across each way, with both semi-axes at least half a
/// pixel. A matrix is the sum of a scaled rotation and a scaled reflection. The sum and the
/// difference of their scales are its singular values, so rescaling the two parts sets those and
/// keeps the axes.
Matrix nibOf(const Matrix& m, double radius) {
    const double longer = m.greatestScale() * radius;
    const double shorter = std::abs(m.determinant()) / m.greatestScale() * radius;
    if (shorter >= kThinnestRadius) {
        return {m.m11 * radius, m.m12 * radius, m.m21 * radius, m.m22 * radius};
    }
    if (longer <= kThinnestRadius) {
        return {kThinnestRadius, 0, 0, kThinnestRadius};
    }
    const double signedShorter = std::copysign(kThinnestRadius, m.determinant());
    const auto rescaled = [](Vector part, double scale) {
        return part == Vector{} ? part : normalized(part) * scale;
    };
    const Vector turn = rescaled({m.m11 + m.m22, m.m12 - m.m21}, (longer + signedShorter) / 2);
    const Vector flip = rescaled({m.m11 - m.m22, m.m12 + m.m21}, (longer - signedShorter) / 2);
    return {turn.x + flip.x, turn.y + flip.y, flip.y - turn.y, turn.x - flip.x};
}

void readStyle(const LINEATTRS& attrs, std::vector<double>& ends) {
    ends.clear();
    if (attrs.pstyle == nullptr || attrs.cstyle == 0) {
        return;
    }
    // An odd count swaps dash and gap on each lap, so its period is two laps.
    double end = 0;
    for (ULONG lap = 0; lap <= attrs.cstyle % 2; ++lap) {
        for (const FLOAT_LONG length : std::span(attrs.pstyle, attrs.cstyle)) {
            end += checkedLength(length.e, "a style length");
            ends.push_back(end);
        }
    }
    checkStyleSum(end, false);
}

} // namespace

void WidePen::assign(const LINEATTRS& attrs, const XFORML& transform, Measure howMeasured) {
    measure = howMeasured;
    if (attrs.iEndCap > ENDCAP_BUTT || attrs.iJoin > JOIN_MITER) {
        throw Error("the LINEATTRS has an unknown iEndCap or iJoin");
    }
    if ((attrs.fl & LA_ALTERNATE) != 0) {
        throw Error("LA_ALTERNATE is for cosmetic lines only");
    }
    cap = static_cast<EndCap>(attrs.iEndCap * static_cast<ULONG>(EndCap::Square));
    join = static_cast<Join>(attrs.iJoin * static_cast<ULONG>(Join::Bevel));
    if (join == Join::Miter && !(attrs.eMiterLimit >= 1)) {
        throw Error("the mitre limit is under 1");
    }
    miterLimit = std::min<double>(attrs.eMiterLimit, kLongestMiter);
    readStyle(attrs, styleEnds);
    phase = solid() ? 0 : checkedLength(attrs.elStyleState.e, "the style state");
    startGap = (attrs.fl & LA_STARTGAP) != 0;

    worldToDevice = {transform.eM11, transform.eM12, transform.eM21, transform.eM22};
    if (!std::isnormal(worldToDevice.determinant())) {
        throw Error("the transform is singular, so a wide line has no width");
    }
    deviceToWorld = worldToDevice.inverse();
    width = checkedLength(attrs.elWidth.e, "the pen's width");
    penToDevice = nibOf(worldToDevice, width / 2);
    deviceToPen = penToDevice.inverse();
    radius = penToDevice.greatestScale();
    if (!(radius < limits::kCoordinate)) {
        throw CallError("half the pen's width on the device passes the coordinate limit of 2^27");
    }
}

double WidePen::reach() const {
    const double corner = cap == EndCap::Square ? std::numbers::sqrt2 : 1;
    return radius * std::max(corner, join == Join::Miter ? miterLimit : 1) + 1;
}

} // namespace ddisim
