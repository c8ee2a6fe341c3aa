#pragma once

#include "device/device.hpp"

namespace ddisim {

/// The band buffer of a 9-pin printer at 144x72 dpi.
class PrinterPage final : public Device {
public:
    PrinterPage();

    BYTE read(ULONG address) { return cellAt(columns_, address, nowhere_); }
    void write(ULONG address, BYTE value) { cellAt(columns_, address, nowhere_) = value; }

    [[nodiscard]] ColorValue valueOf(Color color) const override;
    void decode(Pixel start, std::span<ColorValue> values) const override;
    /// Dithers, as a brush would.
    [[nodiscard]] std::pair<int, int> extentOtherThan(ColorValue value, int y,
                                                      int width) const override;
    void clear(Color color) override;
    [[nodiscard]] Bytes memory() const override { return columns_; }
    [[nodiscard]] std::vector<NativeFile> nativeFiles() const override;

private:
    Bytes columns_;
    BYTE nowhere_ = 0;
};

} // namespace ddisim
