#include "device/device.hpp"

#include "device/colors.hpp"

#include <ddisim/error.hpp>

namespace ddisim {

Device::Device(const Traits& traits) : DDISIM_HARDWARE{}, range_(traits.range) {
    cjSize = sizeof(DDISIM_HARDWARE);
    iModel = traits.model;
    sizl = {traits.size.width, traits.size.height};
    sizlAspect = {traits.aspect.width, traits.aspect.height};
    xStyleStep = traits.steps.x;
    yStyleStep = traits.steps.y;
    denStyleStep = traits.steps.den;
    cColors = static_cast<ULONG>(traits.palette.size());
    pColors = traits.palette.data();
    cBitsPerPixel = cColors == 0 ? 32 : (cColors == 2 ? 1 : (cColors <= 16 ? 4 : 8));
    pfnRead8 = unconnected;
    pfnWrite8 = unconnected;
    pfnRead16 = unconnected;
    pfnWrite16 = unconnected;
    pfnOut8 = unconnected;
    pfnOut16 = unconnected;
    pfnIn8 = unconnected;
    pfnSetting = [](DDISIM_HARDWARE* hardware, PCSTR key) noexcept -> PCSTR {
        auto& device = *static_cast<Device*>(hardware);
        device.keysRead_.insert(key);
        const auto found = device.settings_.find(key);
        return found == device.settings_.end() ? nullptr : found->second.c_str();
    };
}

Color Device::colorOf(ColorValue value) const {
    return cColors == 0 ? Color::hex(value) : colorOfRef(pColors[value]);
}

void Device::checkSettingsWereRead(
    const std::function<void(const std::string& key)>& onUnread) const {
    for (const auto& [key, value] : settings_) {
        if (keysRead_.contains(key)) {
            continue;
        }
        if (onUnread) {
            onUnread(key);
            continue;
        }
        std::string message = "unknown setting '" + key + "'; this driver takes";
        for (const std::string& known : keysRead_) {
            message += (known == *keysRead_.begin() ? " " : ", ") + known;
        }
        throw Error(keysRead_.empty() ? message + " none" : message);
    }
}

} // namespace ddisim
