#pragma once

#include <ddisim/error.hpp>
#include <ddisim/types.hpp>

#include <fmt/format.h>

#include <cmath>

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
