#pragma once

#include "device/screen.hpp"

#include <span>

namespace ddisim {

/// The screen as a Disk BASIC binary, for LOADM.
Bytes encodeLoadm(std::span<const std::uint8_t> cells);

/// A Color BASIC program that shows the screen until a key is pressed.
Bytes encodeBasic(std::span<const std::uint8_t> cells);

} // namespace ddisim
