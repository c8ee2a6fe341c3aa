#pragma once

// The one place that lists the devices.

#include "device/device.hpp"
#include "raster/back_end.hpp"

#include <memory>
#include <optional>

namespace ddisim {

struct DeviceModel {
    std::string_view name;
    std::string_view summary;
    bool resizable;
    std::unique_ptr<Device> (*make)(std::optional<Size> size);
};

std::span<const DeviceModel> deviceModels();

/// The HLIN and VLIN back end for a device, which it reaches only as any driver could.
std::unique_ptr<BackEnd> makeBackEnd(DDISIM_HARDWARE& hardware);

} // namespace ddisim
