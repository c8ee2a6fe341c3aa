#pragma once

#include "ega/ega_layout.hpp"
#include "raster/band.hpp"

#include <ddisim_hardware.h>

#include <algorithm>
#include <span>

namespace ddisim {

/// HLIN and VLIN on the EGA and the VGA. The colour comes from Set/Reset and the pixels from the
/// Bit Mask, so the byte written does not matter. The registers cannot be read, so it remembers
/// what they hold.
class EgaWriter {
public:
    explicit EgaWriter(DDISIM_HARDWARE& hardware) : hardware_(&hardware) {
        out(ega::kSequencerPort, ega::kMapMask);
        out(ega::kSequencerPort + 1, ega::kAllPlanes);
        registers_.fill(kUnknown);
        set(ega::Mode, 0);
        set(ega::EnableSetReset, ega::kAllPlanes);
        load({ega::Replace, 0});
        set(ega::BitMask, 0xFF);
    }

    /// One function covers the planes unless some are inverted while others are forced.
    void setInk(Ink ink) {
        const auto keep = static_cast<BYTE>(ink.keep() & ega::kAllPlanes);
        const auto flip = static_cast<BYTE>(ink.flip() & ega::kAllPlanes);
        passCount_ = 1;
        if (keep == 0) {
            passes_[0] = {ega::Replace, flip};
        } else if (keep == ega::kAllPlanes) {
            passes_[0] = {ega::Xor, flip};
            passCount_ = flip == 0 ? 0 : 1;
        } else if ((keep ^ flip) == ega::kAllPlanes) {
            passes_[0] = {ega::Or, flip};
        } else {
            passes_ = {{{ega::And, keep}, {ega::Xor, flip}}};
            passCount_ = flip == 0 ? 1 : 2;
        }
    }

    void hline(Pixel start, int length) {
        const int last = start.x + length - 1;
        const ULONG firstByte = ega::kBase + ega::offsetOf(start);
        const ULONG lastByte = ega::kBase + ega::offsetOf({last, start.y});
        for (const Pass& pass : std::span(passes_).first(passCount_)) {
            load(pass);
            auto mask = static_cast<BYTE>(0xFF >> (start.x & 7));
            for (ULONG address = firstByte; address < lastByte; ++address) {
                store(address, mask, pass);
                mask = 0xFF;
            }
            store(lastByte, mask & static_cast<BYTE>(0xFF80 >> (last & 7)), pass);
        }
    }

    void vline(Pixel start, int length) {
        const auto mask = static_cast<BYTE>(0x80 >> (start.x & 7));
        for (const Pass& pass : std::span(passes_).first(passCount_)) {
            load(pass);
            for (int row = 0; row < length; ++row) {
                store(ega::kBase + ega::offsetOf({start.x, start.y + row}), mask, pass);
            }
        }
    }

    static int bandRows(bool patterned) { return patterned ? 1 : 0; }

    /// One pass for each ink, since it takes longer to change the colour than the mask. Where all
    /// the inks replace, the first is laid under the others in whole bytes, which need no read.
    void writeBand(const Band& band) {
        inks_.clear();
        for (int x = band.left(); x < band.right(); ++x) {
            if (const Ink ink = band.at(x, 0);
                ink.rop != Rop2::Nop && std::ranges::find(inks_, ink) == inks_.end()) {
                inks_.push_back(ink);
            }
        }
        const bool layered =
            std::ranges::all_of(inks_, [](Ink ink) { return (ink.keep() & ega::kAllPlanes) == 0; });
        for (const Ink ink : inks_) {
            const bool under = layered && ink == inks_.front();
            setInk(ink);
            for (const Pass& pass : std::span(passes_).first(passCount_)) {
                load(pass);
                for (int left = band.left() & ~7; left < band.right(); left += 8) {
                    unsigned mask = 0;
                    for (int x = left; x < left + 8; ++x) {
                        mask =
                            mask << 1 |
                            ((under ? band.at(x, 0).rop != Rop2::Nop : band.at(x, 0) == ink) ? 1
                                                                                             : 0);
                    }
                    if (mask != 0) {
                        store(ega::kBase + ega::offsetOf({left, band.top()}),
                              static_cast<BYTE>(mask), pass);
                    }
                }
            }
        }
    }

    /// A plane at a time, with the bytes themselves. That takes four writes for eight pixels, so a
    /// row of few stretches is left to HLIN.
    bool writeRow(Pixel start, std::span<const ColorValue> values) {
        const Rect row{start.x, start.y, start.x + static_cast<int>(values.size()), start.y + 1};
        std::size_t changes = 0;
        for (std::size_t i = 1; i < values.size(); ++i) {
            changes += values[i] != values[i - 1] ? 1U : 0U;
        }
        if (changes * 8 <= values.size()) {
            return false;
        }
        set(ega::EnableSetReset, 0);
        set(ega::DataRotate, ega::Replace);
        for (unsigned plane = 0; plane < ega::kPlanes; ++plane) {
            out(ega::kSequencerPort + 1, static_cast<BYTE>(1U << plane));
            for (int left = row.left & ~7; left < row.right; left += 8) {
                unsigned mask = 0;
                unsigned bits = 0;
                for (int x = std::max(left, row.left); x < std::min(left + 8, row.right); ++x) {
                    mask |= 0x80U >> (x & 7);
                    bits |= (values[row.indexOf({x, row.top})] >> plane & 1) << (7 - (x & 7));
                }
                store(ega::kBase + ega::offsetOf({left, row.top}), static_cast<BYTE>(mask),
                      {ega::Replace, 0}, static_cast<BYTE>(bits));
            }
        }
        out(ega::kSequencerPort + 1, ega::kAllPlanes);
        set(ega::EnableSetReset, ega::kAllPlanes);
        return true;
    }

    void read(const Rect& rect, std::span<ColorValue> values) {
        std::ranges::fill(values, 0);
        for (BYTE plane = 0; plane < ega::kPlanes; ++plane) {
            set(ega::ReadMapSelect, plane);
            for (auto value = values.begin(); value != values.end();) {
                const int y = rect.top + static_cast<int>((value - values.begin()) / rect.width());
                unsigned bits = 0;
                for (int x = rect.left; x < rect.right; ++x) {
                    if (x == rect.left || (x & 7) == 0) {
                        bits = hardware_->pfnRead8(hardware_, ega::kBase + ega::offsetOf({x, y}));
                    }
                    *value++ |= (bits >> (7 - (x & 7)) & 1) << plane;
                }
            }
        }
    }

private:
    struct Pass {
        ega::Function function;
        BYTE color;
    };
    static constexpr int kUnknown = -1;

    void out(USHORT port, BYTE value) { hardware_->pfnOut8(hardware_, port, value); }

    void set(ega::GraphicsRegister which, BYTE value) {
        if (registers_[which] == value) {
            return;
        }
        if (selected_ != which) {
            out(ega::kGraphicsPort, which);
            selected_ = which;
        }
        out(ega::kGraphicsPort + 1, value);
        registers_[which] = value;
    }

    void load(const Pass& pass) {
        set(ega::DataRotate, pass.function);
        set(ega::SetReset, pass.color);
    }

    /// Only replacing a whole byte can do without the latches.
    void store(ULONG address, BYTE mask, const Pass& pass, BYTE bits = 0xFF) {
        set(ega::BitMask, mask);
        if (mask != 0xFF || pass.function != ega::Replace) {
            hardware_->pfnRead8(hardware_, address);
        }
        hardware_->pfnWrite8(hardware_, address, bits);
    }

    DDISIM_HARDWARE* hardware_;
    std::array<int, ega::BitMask + 1> registers_{};
    int selected_ = kUnknown;
    std::array<Pass, 2> passes_{};
    std::size_t passCount_ = 0;
    std::vector<Ink> inks_;
};

} // namespace ddisim
