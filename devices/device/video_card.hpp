#pragma once

#include "device/device.hpp"
#include "device/palette.hpp"

namespace ddisim {

/// A device that a video miniport can drive. It has one mode.
class VideoCard : public Device {
public:
    struct Mode {
        ULONG planes = 1;
        ULONG stride = 0;       ///< The bytes from one row of a plane to the next.
        ULONG dacBits = 0;      ///< For each channel. 0 if its colours cannot be set.
        Palette::Masks masks{}; ///< For a pixel that holds its colour, and not an index.
    };

    using Device::Device;

    [[nodiscard]] virtual Mode mode() const = 0;
    /// Leaves the registers as a miniport does.
    virtual void setMode() {}
    /// Leaves them as they were when the machine started.
    virtual void reset() = 0;
    /// Whether the card is showing nothing, whatever its memory holds.
    [[nodiscard]] virtual bool isBlanked() const { return false; }
    /// Gives every pixel this value.
    virtual void fill(ColorValue value) = 0;
    void clear(Color color) final { fill(valueOf(color)); }

    /// Sets one of the 256 entries of the DAC, which turns an index into a colour.
    virtual void setDacEntry(std::size_t /*index*/, Color /*levels*/) {}
    /// The registers that turn a pixel's value into an index for the DAC, if it has any.
    [[nodiscard]] virtual std::span<BYTE> paletteRegisters() { return {}; }

    /// For the kit, which warns of a blanked screen and still judges what is drawn on it.
    bool showsThroughBlanking = false;
};

} // namespace ddisim
