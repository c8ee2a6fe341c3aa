#pragma once

#include "device/device.hpp"

#include <array>

namespace ddisim {

/// The IBM EGA in mode 10h: four planes behind the sequencer and the graphics controller.
class EgaCard final : public Device {
public:
    EgaCard();

    BYTE read(ULONG address);
    void write(ULONG address, BYTE value);
    void out(USHORT port, BYTE value);

    [[nodiscard]] ColorValue valueOf(Color color) const override;
    void decode(Pixel start, std::span<ColorValue> values) const override;
    void clear(Color color) override;
    /// Plane 0, then planes 1 to 3.
    [[nodiscard]] Bytes memory() const override;
    [[nodiscard]] std::vector<NativeFile> nativeFiles() const override;

private:
    /// The four planes' bytes at one address, plane 0 lowest.
    using Quad = std::uint32_t;

    [[nodiscard]] Quad sourceOf(BYTE value) const;

    std::vector<Quad> planes_;
    Quad nowhere_ = 0;
    Quad latches_ = 0;
    std::array<BYTE, 8> sequencer_{};
    std::array<BYTE, 16> graphics_{};
    std::size_t sequencerIndex_ = 0;
    std::size_t graphicsIndex_ = 0;
};

} // namespace ddisim
