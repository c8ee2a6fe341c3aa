#pragma once

#include "device/guarded_memory.hpp"
#include "device/screen.hpp"
#include "raster/style.hpp"

#include <ddisim_hardware.h>

#include <functional>
#include <map>
#include <optional>
#include <set>
#include <span>
#include <string>

namespace ddisim {

class DeviceTrace;

inline constexpr ULONG kRefreshRate = 60; ///< Of every mode, in hertz.

using Settings = std::map<std::string, std::string>;

/// A file in the format that a device's own software reads.
struct NativeFile {
    std::string_view extension;
    std::function<Bytes(std::span<const std::uint8_t> memory)> encode;
};

/// The addresses on a device's bus that hold its pixels.
struct BusRange {
    ULONG base = 0;
    ULONG size = 0;

    [[nodiscard]] bool holds(ULONG address) const { return address - base < size; }
};

/// A bus access that nothing answered.
struct StrayAccess {
    ULONG address = 0;
    bool isPort = false;
};

/// A hardware model. A driver sees only the DDISIM_HARDWARE part.
class Device : public DDISIM_HARDWARE, public Screen {
public:
    struct Traits {
        ULONG model;
        Size size;
        Size aspect;
        StyleSteps steps;
        std::span<const COLORREF> palette;
        BusRange range = {};
    };

    explicit Device(const Traits& traits);

    [[nodiscard]] Color colorOf(ColorValue value) const override;
    [[nodiscard]] virtual std::vector<NativeFile> nativeFiles() const { return {}; }

    [[nodiscard]] BusRange busRange() const { return range_; }
    /// The first, if there has been one.
    [[nodiscard]] std::optional<StrayAccess> strayAccess() const { return stray_; }
    /// The memory at pvBits, if there is any.
    [[nodiscard]] virtual const GuardedMemory* mappedMemory() const { return nullptr; }

    void offerSettings(Settings settings) { settings_ = std::move(settings); }
    /// Throws if a setting is one that the driver never asked for, unless there is a listener to
    /// tell.
    void checkSettingsWereRead(const std::function<void(const std::string& key)>& onUnread) const;

    DeviceTrace* trace = nullptr; ///< For the functions that it puts in place of the device's own.

protected:
    /// Connects the byte-wide bus to Model::read and Model::write.
    template <class Model>
    void connectMemory() {
        pfnRead8 = [](DDISIM_HARDWARE* hardware, ULONG address) {
            ++hardware->counters.cReads;
            return static_cast<Model*>(hardware)->read(address);
        };
        pfnWrite8 = [](DDISIM_HARDWARE* hardware, ULONG address, BYTE value) {
            ++hardware->counters.cWrites;
            static_cast<Model*>(hardware)->write(address, value);
        };
    }

    /// The cell at an address, or a scratch one when the address is outside `cells`.
    template <class Cell>
    Cell& cellAt(std::vector<Cell>& cells, ULONG offset, Cell& scratch) {
        if (offset < cells.size()) [[likely]] {
            return cells[offset];
        }
        noteStray({range_.base + offset});
        return scratch;
    }

private:
    void noteStray(StrayAccess access) { stray_ = stray_.value_or(access); }

    /// A port's number is shorter than an address.
    template <class Result, class Address, class... Value>
    static Result unconnected(DDISIM_HARDWARE* hardware, Address address, Value... /*value*/) {
        static_cast<Device*>(hardware)->noteStray({address, std::is_same_v<Address, USHORT>});
        return Result();
    }

    Settings settings_;
    std::set<std::string> keysRead_;
    BusRange range_;
    std::optional<StrayAccess> stray_;
};

} // namespace ddisim
