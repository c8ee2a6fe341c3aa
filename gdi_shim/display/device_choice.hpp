#pragma once

#include "device/device.hpp"

#include <ddisim/display.hpp>

namespace ddisim {

/// Throws if there is no such device, or it cannot have that size or depth.
std::unique_ptr<Device> makeDevice(const DisplayOptions& options);

} // namespace ddisim
