#pragma once

#include "raster/mix.hpp"

#include <ddisim_hardware.h>

namespace ddisim {

/// The mix on a bitmap's pixels. Each counts as one write, and as one read when its old value
/// matters.
class PixelMixer {
public:
    /// The spare byte of a 32-bit pixel takes no part.
    static constexpr ColorValue kChannels = 0x00FFFFFF;

    explicit PixelMixer(DDISIM_COUNTERS& counters) : counters_(&counters) {}

    void setInk(Ink ink) {
        keep_ = ink.keep() & kChannels;
        flip_ = ink.flip() & kChannels;
    }

    [[nodiscard]] ColorValue mixed(ColorValue old) const { return (old & keep_) ^ flip_; }

    void count(int pixels) const {
        counters_->cWrites += static_cast<ULONGLONG>(pixels);
        counters_->cReads += keep_ == 0 ? 0 : static_cast<ULONGLONG>(pixels);
    }

private:
    DDISIM_COUNTERS* counters_;
    ColorValue keep_ = 0;
    ColorValue flip_ = 0;
};

} // namespace ddisim
