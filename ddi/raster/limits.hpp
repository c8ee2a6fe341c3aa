#pragma once

#include <ddisim/error.hpp>
#include <ddisim/types.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>

namespace ddisim::limits {

inline constexpr int kCoordinate = 1 << 27; ///< Device coordinates stay below this in size.
inline constexpr int kSurfaceSide = 16'384;
inline constexpr std::size_t kInputBytes = std::size_t{256} << 20;
inline constexpr std::size_t kPathPoints = 16'000'000;
inline constexpr std::size_t kRegionRects = 4'000'000;
inline constexpr std::size_t kSaveDepth = 10'000;
inline constexpr std::size_t kStyleEntries = 16;
inline constexpr std::int64_t kCosmeticStyleSum = 32'767;
inline constexpr int kPatternSide = 2'048;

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
