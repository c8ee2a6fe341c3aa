#include "raster/style.hpp"

#include "raster/limits.hpp"

#include <ddisim/error.hpp>

#include <span>

namespace ddisim {
namespace {

void checkLengths(std::span<const FLOAT_LONG> lengths) {
    std::int64_t sum = 0;
    for (const FLOAT_LONG length : lengths) {
        if (length.l < 0) {
            throw CallError("a style length is negative");
        }
        sum += length.l;
    }
    checkStyleSum(static_cast<double>(sum), true);
}

} // namespace

void checkStyleSum(double sum, bool cosmetic) {
    if (sum == 0) {
        throw CallError("the style's lengths are all zero");
    }
    if (cosmetic && sum > limits::kCosmeticStyleSum) {
        throw CallError("the lengths of a cosmetic style add up to more than the limit of 32,767");
    }
}

void CosmeticStyle::assign(const LINEATTRS& attrs, StyleSteps steps) {
    ends_.clear();
    steps_ = steps;
    dashParity_ = (attrs.fl & LA_STARTGAP) != 0 ? 1 : 0;
    if ((attrs.fl & LA_ALTERNATE) != 0) {
        steps_ = {1, 1, 1};
        ends_ = {1, 2};
    } else if (attrs.pstyle != nullptr && attrs.cstyle != 0) {
        const std::span lengths(attrs.pstyle, attrs.cstyle);
        checkLengths(lengths);
        // An odd count swaps dash and gap on each lap, so its period is two laps.
        std::int64_t end = 0;
        for (std::size_t lap = 0; lap <= lengths.size() % 2; ++lap) {
            for (const FLOAT_LONG length : lengths) {
                end += std::int64_t{length.l} * steps.den;
                ends_.push_back(end);
            }
        }
    }
    period_ = solid() ? 1 : ends_.back();
    dashes_.clear();
    for (std::size_t entry = dashParity_; entry < ends_.size(); entry += 2) {
        dashes_.push_back({entry == 0 ? 0 : ends_[entry - 1], ends_[entry]});
    }
}

std::int64_t CosmeticStyle::unpack(LONG packed) const {
    return (std::int64_t{HIWORD(packed)} * steps_.den + LOWORD(packed)) % period_;
}

LONG CosmeticStyle::pack(std::int64_t state) const {
    return MAKELONG(state % steps_.den, state / steps_.den);
}

std::int64_t CosmeticStyle::stateAfter(const Phase& phase, const Line& line) const {
    const std::int64_t travelled = phase.alongMajor ? line.count : line.minorAt(line.count);
    return (phase.state + travelled * phase.step) % period_;
}

} // namespace ddisim
