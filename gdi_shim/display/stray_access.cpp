// Display: where a driver went astray, and why that usually happens.
#include "device/models.hpp"
#include "display/display.hpp"

#include <utility>

namespace ddisim {
namespace {

std::string likelyCause(StrayAccess access, const Device& device) {
    const BusRange range = device.busRange();
    if (access.isPort) {
        return "if this driver is for the EGA, give --device ega; if for the VGA, --device vga";
    }
    if (range.holds(access.address)) {
        return "this device takes only one byte at a time";
    }
    // Clipping errors land just past an end. Anything else has the wrong base.
    const ULONG rows = 8 * range.size / static_cast<ULONG>(device.sizl.cy);
    if (BusRange{range.base - rows, range.size + 2 * rows}.holds(access.address)) {
        return "it may have drawn past the edge of the surface, so check its clipping";
    }
    if (range.holds(range.base + access.address)) {
        return fmt::format("it may have forgotten to add {:X}h", range.base);
    }
    std::string_view owner;
    for (const DeviceModel& model : deviceModels()) {
        // The printer's addresses start at 0, so any other device is the better guess.
        const BusRange other = model.make({model.size})->busRange();
        if (other.holds(access.address) &&
            (owner.empty() || (other.base != 0 && owner == "dotmatrix"))) {
            owner = model.name;
        }
    }
    return owner.empty() ? "check its clipping, and how it works out an address"
                         : fmt::format("if this driver is for the {0}, give --device {0}", owner);
}

std::string describeStray(StrayAccess access, const Device& device) {
    const BusRange range = device.busRange();
    const std::string valid = access.isPort ? "this device has no ports"
                              : range.size == 0
                                  ? "this device has no bus, only the bitmap at pvBits"
                                  : fmt::format("the pixels are at {:X}h to {:X}h", range.base,
                                                range.base + range.size - 1);
    return fmt::format("touched {} {:X}h, outside the surface: {}; {}",
                       access.isPort ? "port" : "address", access.address, valid,
                       likelyCause(access, device));
}

} // namespace

std::string Display::strayAccess() const {
    if (!device_) {
        return {};
    }
    if (const std::optional<StrayAccess> access = device_->strayAccess()) {
        return describeStray(*access, *device_);
    }
    if (engine_.miniport.wasBypassed()) {
        return "wrote to the planes through a plain pointer, which the card cannot see in a .so "
               "module; use the macros of <ioaccess.h>, or build it as a DLL";
    }
    for (const GuardedMemory* memory :
         {device_->mappedMemory(), &std::as_const(surface_->memory)}) {
        if (const auto offset = memory != nullptr ? memory->strayOffset() : std::nullopt) {
            return fmt::format(
                "wrote to byte {} of its bitmap, outside the surface: the pixels are bytes 0 to "
                "{}; it may have drawn past the edge, so check its clipping and the sign of lDelta",
                *offset, memory->bytes().size() - 1);
        }
    }
    const bool blanked = card() != nullptr && card()->isBlanked() && !card()->showsThroughBlanking;
    return blanked ? std::string(kLeftBlank) : "";
}

} // namespace ddisim
