#pragma once

#include "device/video_card.hpp"

#include <array>

namespace ddisim {

/// The IBM EGA in mode 10h: four planes behind the sequencer and the graphics controller.
class EgaCard : public VideoCard {
public:
    EgaCard();

    BYTE read(ULONG address);
    void write(ULONG address, BYTE value);
    virtual void out(USHORT port, BYTE value);
    virtual BYTE in(USHORT port);

    [[nodiscard]] Mode mode() const override;
    void setMode() override { resetRegisters(); }
    void reset() override { resetRegisters(); }
    [[nodiscard]] ColorValue valueOf(Color color) const override;
    void decode(Pixel start, std::span<ColorValue> values) const override;
    [[nodiscard]] std::pair<int, int> extentOtherThan(ColorValue value, int y,
                                                      int width) const override;
    void fill(ColorValue value) override;
    /// Plane 0, then planes 1 to 3.
    [[nodiscard]] Bytes memory() const override;
    [[nodiscard]] std::vector<NativeFile> nativeFiles() const override;

protected:
    explicit EgaCard(const Traits& traits);

    [[nodiscard]] BYTE& sequencerRegister() { return sequencer_[sequencerIndex_]; }
    [[nodiscard]] BYTE& graphicsRegister() { return graphics_[graphicsIndex_]; }
    /// What the index port of the sequencer or the graphics controller holds.
    [[nodiscard]] BYTE indexAt(USHORT port) const;
    /// Loads the first registers of the sequencer and of the graphics controller.
    void loadRegisters(std::span<const BYTE> sequencer, std::span<const BYTE> graphics);
    void setWriteMode(BYTE writeMode);

private:
    /// The four planes' bytes at one address, plane 0 lowest.
    using Quad = std::uint32_t;

    void resetRegisters();
    [[nodiscard]] Quad sourceOf(BYTE value) const;

    std::vector<Quad> planes_;
    Quad nowhere_ = 0;
    Quad latches_ = 0;
    std::array<BYTE, 8> sequencer_{};
    std::array<BYTE, 16> graphics_{};
    std::size_t sequencerIndex_ = 0;
    std::size_t graphicsIndex_ = 0;
    BYTE status_ = 0;
};

} // namespace ddisim
