#pragma once

#include "device/device.hpp"

namespace ddisim {

/// The Color Computer's text screen, filled with semigraphics 4 cells.
class CocoScreen final : public Device {
public:
    CocoScreen();

    BYTE read(ULONG address);
    void write(ULONG address, BYTE value);

    [[nodiscard]] ColorValue valueOf(Color color) const override;
    void decode(Pixel start, std::span<ColorValue> values) const override;
    [[nodiscard]] Combiner combiner() const override;
    void clear(Color color) override;
    [[nodiscard]] Bytes memory() const override { return cells_; }
    [[nodiscard]] std::vector<NativeFile> nativeFiles() const override;

private:
    Bytes cells_;
    BYTE nowhere_ = 0;
};

} // namespace ddisim
