#include "ega/ega_card.hpp"

#include "ega/ega_layout.hpp"
#include "ega/pcx.hpp"

#include <bit>

namespace ddisim {
namespace {

using namespace ega;

constexpr std::uint32_t inEveryPlane(BYTE byte) {
    return byte * 0x01010101U;
}

/// FFh in each plane whose bit is set, and 00h in the others.
constexpr std::uint32_t spread(unsigned planeBits) {
    return ((planeBits & kAllPlanes) * 0x00204081U & 0x01010101U) * 0xFF;
}

} // namespace

EgaCard::EgaCard()
    : Device({DDISIM_EGA, kSize, {3, 4}, {3, 4, 12}, kPalette}),
      planes_(kPlaneBytes, spread(kAllPlanes)) {
    connectMemory<EgaCard>();
    pfnOut8 = [](DDISIM_HARDWARE* hardware, USHORT port, BYTE value) {
        ++hardware->counters.cPortWrites;
        static_cast<EgaCard*>(hardware)->out(port, value);
    };
    // As the BIOS leaves them.
    sequencer_[kMapMask] = kAllPlanes;
    graphics_[ColorDontCare] = kAllPlanes;
    graphics_[BitMask] = 0xFF;
}

void EgaCard::out(USHORT port, BYTE value) {
    switch (port) {
    case kSequencerPort:
        sequencerIndex_ = value % sequencer_.size();
        break;
    case kSequencerPort + 1:
        sequencer_[sequencerIndex_] = value;
        break;
    case kGraphicsPort:
        graphicsIndex_ = value % graphics_.size();
        break;
    case kGraphicsPort + 1:
        graphics_[graphicsIndex_] = value;
        break;
    default:
        break;
    }
}

BYTE EgaCard::read(ULONG address) {
    latches_ = cellAt(planes_, address - kBase, nowhere_);
    constexpr BYTE kCompareMode = 0x08;
    if ((graphics_[Mode] & kCompareMode) == 0) {
        return static_cast<BYTE>(latches_ >> (8 * (graphics_[ReadMapSelect] % kPlanes)));
    }
    const Quad differs =
        (latches_ ^ spread(graphics_[ColorCompare])) & spread(graphics_[ColorDontCare]);
    return static_cast<BYTE>(~(differs | differs >> 8 | differs >> 16 | differs >> 24));
}

EgaCard::Quad EgaCard::sourceOf(BYTE value) const {
    if ((graphics_[Mode] & 3) == 2) {
        return spread(value);
    }
    const Quad fromSetReset = spread(graphics_[EnableSetReset]);
    const Quad rotated = inEveryPlane(std::rotr(value, graphics_[DataRotate] & 7));
    return (spread(graphics_[SetReset]) & fromSetReset) | (rotated & ~fromSetReset);
}

void EgaCard::write(ULONG address, BYTE value) {
    Quad result = latches_;
    if ((graphics_[Mode] & 3) != 1) {
        Quad source = sourceOf(value);
        switch (graphics_[DataRotate] & Xor) {
        case And:
            source &= latches_;
            break;
        case Or:
            source |= latches_;
            break;
        case Xor:
            source ^= latches_;
            break;
        default:
            break;
        }
        // The bits masked off come from the latches, not from memory.
        const Quad chosen = inEveryPlane(graphics_[BitMask]);
        result = (source & chosen) | (latches_ & ~chosen);
    }
    const Quad stored = spread(sequencer_[kMapMask]);
    Quad& cell = cellAt(planes_, address - kBase, nowhere_);
    cell = (result & stored) | (cell & ~stored);
}

ColorValue EgaCard::valueOf(Color color) const {
    return nearestIn(kPalette, color);
}

void EgaCard::decode(Pixel start, std::span<ColorValue> values) const {
    for (Pixel at = start; ColorValue & value : values) {
        const Quad bits = planes_[offsetOf(at)] >> (7 - (at.x & 7));
        value = (bits & 1) | (bits >> 7 & 2) | (bits >> 14 & 4) | (bits >> 21 & 8);
        ++at.x;
    }
}

void EgaCard::clear(Color color) {
    std::ranges::fill(planes_, spread(valueOf(color)));
}

Bytes EgaCard::memory() const {
    Bytes bytes(std::size_t{kPlanes} * kPlaneBytes);
    auto next = bytes.begin();
    for (unsigned plane = 0; plane < kPlanes; ++plane) {
        for (const Quad quad : planes_) {
            *next++ = static_cast<BYTE>(quad >> (8 * plane));
        }
    }
    return bytes;
}

std::vector<NativeFile> EgaCard::nativeFiles() const {
    return {{".pcx", encodePcx}};
}

} // namespace ddisim
