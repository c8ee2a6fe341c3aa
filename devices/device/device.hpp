#pragma once

#include "device/screen.hpp"
#include "raster/style.hpp"

#include <ddisim_hardware.h>

#include <map>
#include <set>
#include <span>
#include <string>

namespace ddisim {

using Settings = std::map<std::string, std::string>;

/// A file in the format that a device's own software reads.
struct NativeFile {
    std::string_view extension;
    Bytes (*encode)(std::span<const std::uint8_t> memory);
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
    };

    explicit Device(const Traits& traits);

    [[nodiscard]] Color colorOf(ColorValue value) const override;
    [[nodiscard]] virtual std::vector<NativeFile> nativeFiles() const { return {}; }

    /// Whether a driver has touched an address that holds no pixel.
    [[nodiscard]] virtual bool wasAccessedOutside() const { return strayed_; }

    void offerSettings(Settings settings) { settings_ = std::move(settings); }
    /// Throws if a setting is one that the driver never asked for.
    void checkSettingsWereRead() const;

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
        strayed_ = true;
        return scratch;
    }

private:
    template <class Result, class... Arguments>
    static Result unconnected(DDISIM_HARDWARE* hardware, Arguments... /*arguments*/) {
        static_cast<Device*>(hardware)->strayed_ = true;
        return Result();
    }

    Settings settings_;
    std::set<std::string> keysRead_;
    bool strayed_ = false;
};

} // namespace ddisim
