#pragma once

#include <ddisim/error.hpp>
#include <ddisim/types.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>

namespace ddisim::limits {

inline void checkSurface(Size size) {
    if (std::min(size.width, size.height) < 1 || std::max(size.width, size.height) > kSurfaceSide) {
        throw Error("a surface of " + std::to_string(size.width) + "x" +
                    std::to_string(size.height) +
                    " is outside the limit of 1 to 16,384 pixels a side");
    }
}

inline void checkPattern(std::int64_t width, std::int64_t height) {
    if (std::min(width, height) < 1 || std::max(width, height) > kPatternSide) {
        throw Error("a pattern of " + std::to_string(width) + "x" + std::to_string(height) +
                    " is outside the limit of 1 to 2,048 pixels a side");
    }
}

} // namespace ddisim::limits
