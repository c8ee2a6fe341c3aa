#pragma once

#include "support/errors.hpp"

#include <ddisim/types.hpp>

#include <fmt/format.h>

#include <cmath>
#include <limits>

namespace ddisim {

/// An enumerator may have been cast from a number in a file.
template <class Enum>
Enum inRange(Enum value, Enum first, Enum last, std::string_view what) {
    if (value < first || value > last) {
        throw CallError(fmt::format("{} is not a known {}", static_cast<int>(value), what));
    }
    return value;
}

inline RegionOp checkedOp(RegionOp op) {
    return inRange(op, RegionOp::And, RegionOp::Copy, "region operation");
}

/// Adding 1.5 * 2^52 leaves no room for a fraction.
inline bool isWholeNumber(double value) {
    return value + 0x1.8p52 - 0x1.8p52 == value;
}

/// A value too large for a float becomes infinite, and is then refused by name.
inline float toFloat(double value) {
    return value > std::numeric_limits<float>::max() ? std::numeric_limits<float>::infinity()
                                                     : static_cast<float>(value);
}

inline double finiteValue(double value, std::string_view what) {
    if (!std::isfinite(value)) {
        throw CallError(fmt::format("{} is {}, which is not a finite number", what, value));
    }
    return value;
}

inline double notNegative(double value, std::string_view what) {
    if (finiteValue(value, what) < 0) {
        throw CallError(fmt::format("{} is {}, but must not be negative", what, value));
    }
    return value;
}

} // namespace ddisim
