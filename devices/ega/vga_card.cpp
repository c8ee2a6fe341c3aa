#include "ega/vga_card.hpp"

#include "ega/ega_layout.hpp"

#include <algorithm>
#include <utility>

namespace ddisim {
namespace {

enum VgaPort : USHORT {
    AttributeWrite = 0x3C0,
    AttributeRead = 0x3C1,
    DacMask = 0x3C6,
    DacReadIndex = 0x3C7,
    DacWriteIndex = 0x3C8,
    DacData = 0x3C9,
    MiscellaneousRead = 0x3CC,
    CrtIndex = 0x3D4,
    CrtData = 0x3D5,
};

enum AttributeRegister : std::size_t { ModeControl = 0x10, PlaneEnable = 0x12, ColorSelect = 0x14 };

constexpr BYTE kTopLevel = 63;
/// In the attribute controller's index. While it is clear, the screen is blank.
constexpr BYTE kScreenOn = 0x20;

} // namespace

VgaCard::VgaCard()
    : EgaCard(
          {DDISIM_VGA, ega::kVgaSize, {1, 1}, {1, 1, 3}, ega::kPalette, {ega::kBase, 0x10000}}) {
    reset();
}

/// The registers of mode 12h, as the BIOS leaves them.
void VgaCard::reset() {
    constexpr std::array<BYTE, 5> kSequencer{0x03, 0x01, 0x0F, 0x00, 0x06};
    constexpr std::array<BYTE, 9> kGraphics{0, 0, 0, 0, 0, 0, 0x05, 0x0F, 0xFF};
    EgaCard::reset();
    loadRegisters(kSequencer, kGraphics);
    crt_ = {0x5F, 0x4F, 0x50, 0x82, 0x54, 0x80, 0x0B, 0x3E, 0x00, 0x40, 0x00, 0x00, 0x00,
            0x00, 0x00, 0x00, 0xEA, 0x8C, 0xDF, 0x28, 0x00, 0xE7, 0x04, 0xE3, 0xFF};
    attributeIndex_ = kScreenOn;
    awaitsAttribute_ = false;
    resetColors();
}

bool VgaCard::isBlanked() const {
    return (attributeIndex_ & kScreenOn) == 0;
}

/// The BIOS makes the first 64 entries of the DAC the colours of the EGA's monitor.
void VgaCard::resetColors() {
    attributes_ = {};
    std::ranges::copy(ega::kPaletteRegisters, attributes_.begin());
    attributes_[ModeControl] = 1;
    attributes_[PlaneEnable] = ega::kAllPlanes;
    dac_ = {};
    dacMask_ = 0xFF;
    for (int index = 0; index < 64; ++index) {
        setDacEntry(static_cast<std::size_t>(index),
                    colorOfRef(ega::monitorColor(index) >> 2 & 0x3F3F3F));
    }
}

VideoCard::Mode VgaCard::mode() const {
    return {ega::kPlanes, ega::kBytesPerRow, 6};
}

/// Drivers for the plain VGA count on the miniport to leave write mode 2.
void VgaCard::setMode() {
    reset();
    setWriteMode(2);
}

void VgaCard::setDacEntry(std::size_t index, Color levels) {
    std::size_t cursor = 3 * index;
    for (const BYTE level : {levels.red, levels.green, levels.blue}) {
        nextLevel(cursor) = level & kTopLevel;
    }
}

BYTE& VgaCard::nextLevel(std::size_t& cursor) {
    return dac_.at(std::exchange(cursor, (cursor + 1) % dac_.size()));
}

void VgaCard::out(USHORT port, BYTE value) {
    switch (port) {
    case AttributeWrite:
        (awaitsAttribute_ ? attributes_[attributeIndex_ % attributes_.size()] : attributeIndex_) =
            value;
        awaitsAttribute_ = !awaitsAttribute_;
        break;
    case CrtIndex:
        crtIndex_ = value;
        break;
    case CrtData:
        crt_[crtIndex_ % crt_.size()] = value;
        break;
    case DacMask:
        dacMask_ = value;
        break;
    case DacReadIndex:
        dacReading_ = std::size_t{3} * value;
        break;
    case DacWriteIndex:
        dacWriting_ = std::size_t{3} * value;
        break;
    case DacData:
        nextLevel(dacWriting_) = value & kTopLevel;
        break;
    default:
        EgaCard::out(port, value);
    }
}

BYTE VgaCard::in(USHORT port) {
    switch (port) {
    case AttributeWrite:
        return attributeIndex_;
    case AttributeRead:
        return attributes_[attributeIndex_ % attributes_.size()];
    case ega::kSequencerPort:
    case ega::kGraphicsPort:
        return indexAt(port);
    case ega::kSequencerPort + 1:
        return sequencerRegister();
    case ega::kGraphicsPort + 1:
        return graphicsRegister();
    case CrtIndex:
        return crtIndex_;
    case CrtData:
        return crt_[crtIndex_ % crt_.size()];
    case DacMask:
        return dacMask_;
    case DacWriteIndex:
        return static_cast<BYTE>(dacWriting_ / 3);
    case DacData:
        return nextLevel(dacReading_);
    case MiscellaneousRead:
        return 0xE3; // 480 lines, with the colour adapter's ports.
    default:
        awaitsAttribute_ = awaitsAttribute_ && port != ega::kStatusPort;
        return EgaCard::in(port);
    }
}

/// Color Select gives the top two bits of the index, or the top four if Mode Control says so.
Color VgaCard::colorOf(ColorValue value) const {
    if (isBlanked() && !showsThroughBlanking) {
        return kBlack;
    }
    const std::size_t own = (attributes_[ModeControl] & 0x80) != 0 ? 0x0F : 0x3F;
    const std::size_t entry = attributes_[value & attributes_[PlaneEnable] & ega::kAllPlanes];
    const std::size_t selected = std::size_t{attributes_[ColorSelect]} << 4;
    const std::size_t index = ((entry & own) | (selected & ~own)) & dacMask_;
    const auto level = [&](std::size_t channel) {
        return static_cast<BYTE>((dac_[3 * index + channel] * 255 + kTopLevel / 2) / kTopLevel);
    };
    return {level(0), level(1), level(2)};
}

} // namespace ddisim
