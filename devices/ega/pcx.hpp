#pragma once

#include "device/screen.hpp"

#include <span>

namespace ddisim {

/// The EGA's memory as a PCX file of four one-bit planes, with its palette.
Bytes encodePcx(std::span<const std::uint8_t> planes);

} // namespace ddisim
