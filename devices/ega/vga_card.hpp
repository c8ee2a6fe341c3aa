#pragma once

#include "ega/ega_card.hpp"

namespace ddisim {

/// The IBM VGA in mode 12h. To the EGA's planes it adds write mode 3, registers that can be read,
/// and colours that go through the attribute controller and a 6-bit DAC.
class VgaCard final : public EgaCard {
public:
    VgaCard();

    void out(USHORT port, BYTE value) override;
    BYTE in(USHORT port) override;

    [[nodiscard]] Color colorOf(ColorValue value) const override;
    [[nodiscard]] Mode mode() const override;
    void setMode() override;
    void reset() override;
    [[nodiscard]] bool isBlanked() const override;
    void setDacEntry(std::size_t index, Color levels) override;
    [[nodiscard]] std::span<BYTE> paletteRegisters() override {
        return std::span(attributes_).first(16);
    }

private:
    void resetColors();
    /// The level at a cursor, which moves on to the next channel, and so to the next entry.
    BYTE& nextLevel(std::size_t& cursor);

    std::array<BYTE, 32> crt_{}; ///< They can be read and written, and change nothing.
    BYTE crtIndex_ = 0;
    std::array<BYTE, 32> attributes_{};
    BYTE attributeIndex_ = 0;
    bool awaitsAttribute_ = false; ///< One port takes an index and a value in turn.
    std::array<BYTE, std::size_t{3} * 256> dac_{};
    std::size_t dacReading_ = 0;
    std::size_t dacWriting_ = 0;
    BYTE dacMask_ = 0xFF;
};

} // namespace ddisim
