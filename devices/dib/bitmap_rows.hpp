#pragma once

#include "raster/bitmap.hpp"

#include <ddisim_hardware.h>

namespace ddisim {

/// A blt's access to a bitmap, which is a row at a time. Each pixel counts as one access.
class BitmapRows {
public:
    BitmapRows(const BitmapView& bitmap, DDISIM_COUNTERS& counters)
        : bitmap_(bitmap), counters_(&counters) {}

    void read(const Rect& rect, std::span<ColorValue> values) const {
        bitmap_.read(rect, values);
        counters_->cReads += values.size();
    }

    [[nodiscard]] bool writeRow(Pixel start, std::span<const ColorValue> values) const {
        bitmap_.write(start, values);
        counters_->cWrites += values.size();
        return true;
    }

    [[nodiscard]] const BitmapView& bitmap() const { return bitmap_; }

private:
    BitmapView bitmap_;
    DDISIM_COUNTERS* counters_;
};

} // namespace ddisim
