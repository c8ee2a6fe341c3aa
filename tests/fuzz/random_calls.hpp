#pragma once

#include <cstdint>
#include <span>

namespace ddisim::fuzz {

/// Reads any bytes as calls on a DeviceContext, good and bad, and makes them by two routes.
/// Returns whether both refuse the same calls and leave the same memory.
bool routesAgreeOn(std::span<const std::uint8_t> bytes);

} // namespace ddisim::fuzz
