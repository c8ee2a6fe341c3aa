#pragma once

#include "device/device.hpp"
#include "device/guarded_memory.hpp"
#include "raster/bitmap.hpp"

namespace ddisim {

/// A top-down bitmap of 0x00RRGGBB words with square pixels.
class Dib final : public Device {
public:
    explicit Dib(Size size);

    [[nodiscard]] ColorValue valueOf(Color color) const override { return color.toHex(); }
    void decode(Pixel start, std::span<ColorValue> values) const override {
        view_.read(start, values);
    }
    void clear(Color color) override { view_.fill(color.toHex()); }
    [[nodiscard]] Bytes memory() const override;
    [[nodiscard]] const GuardedMemory* mappedMemory() const override { return &bits_; }

private:
    GuardedMemory bits_;
    BitmapView view_;
};

} // namespace ddisim
