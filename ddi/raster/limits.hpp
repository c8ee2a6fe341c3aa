#pragma once

#include <cstddef>
#include <cstdint>

namespace ddisim::limits {

inline constexpr int kCoordinate = 1 << 27; ///< Device coordinates stay below this in size.
inline constexpr int kSurfaceSide = 16'384;
inline constexpr std::size_t kInputBytes = std::size_t{256} << 20;
inline constexpr std::size_t kPathPoints = 16'000'000;
inline constexpr std::size_t kRegionRects = 4'000'000;
inline constexpr std::size_t kSaveDepth = 10'000;
inline constexpr std::size_t kStyleEntries = 16;
inline constexpr std::int64_t kCosmeticStyleSum = 32'767;

} // namespace ddisim::limits
