#pragma once

#include "raster/mix.hpp"

#include <ddisim_hardware.h>

namespace ddisim {

/// The mix on a bitmap's pixels. Each counts as one write, and as one read when its old value
/// matters.
class PixelMixer {
public:
    PixelMixer(ColorValue mixedBits, DDISIM_COUNTERS& counters)
        : counters_(&counters), mixedBits_(mixedBits) {}

    void setInk(Ink ink) {
        keep_ = ink.keep() & mixedBits_;
        flip_ = ink.flip() & mixedBits_;
    }

    [[nodiscard]] ColorValue mixed(ColorValue old) const { return (old & keep_) ^ flip_; }

    void count(int pixels) const {
        counters_->cWrites += static_cast<ULONGLONG>(pixels);
        counters_->cReads += keep_ == 0 ? 0 : static_cast<ULONGLONG>(pixels);
    }

private:
    DDISIM_COUNTERS* counters_;
    ColorValue mixedBits_;
    ColorValue keep_ = 0;
    ColorValue flip_ = 0;
};

} // namespace ddisim
