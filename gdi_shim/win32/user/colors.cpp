// The system colours, and the calls that paint a RECT with one or with a brush.
#include "win32/gdi/dc.hpp"

#include <algorithm>

namespace ddisim::win32 {
namespace {

/// Windows 10's defaults, as 0xRRGGBB, in the order of the COLOR_* constants.
constexpr std::array<std::uint32_t, COLOR_INFOBK + 1> kSystemColors{
    0xC8C8C8, 0x000000, 0x99B4D1, 0xBFCDDB, 0xF0F0F0, 0xFFFFFF, 0x646464, 0x000000, 0x000000,
    0x000000, 0xB4B4B4, 0xF4F7FC, 0xABABAB, 0x0078D7, 0xFFFFFF, 0xF0F0F0, 0xA0A0A0, 0x6D6D6D,
    0x000000, 0x000000, 0xFFFFFF, 0x696969, 0xE3E3E3, 0x000000, 0xFFFFE1};

/// A COLOR_* number plus one stands for a brush too.
Brush brushOrSystemColor(HBRUSH handle) {
    const std::uintptr_t index = reinterpret_cast<std::uintptr_t>(handle) - 1;
    return index < kSystemColors.size() ? Color::hex(kSystemColors.at(index)) : brushOf(handle);
}

} // namespace
} // namespace ddisim::win32

using namespace ddisim;
using namespace ddisim::win32;

DWORD GetSysColor(int index) {
    const auto entry = static_cast<std::size_t>(index);
    return entry < kSystemColors.size() ? refOf(Color::hex(kSystemColors.at(entry))) : 0;
}

HBRUSH GetSysColorBrush(int index) {
    return guarded(HBRUSH{}, [&] {
        static const auto kBrushes = [] {
            std::array<HGDIOBJ, kSystemColors.size()> brushes{};
            std::ranges::transform(kSystemColors, brushes.begin(), [](std::uint32_t rgb) {
                const Color color = Color::hex(rgb);
                return asStock(std::make_shared<BrushHandle>(color,
                                                             LOGBRUSH{BS_SOLID, refOf(color), 0}))
                    ->handle;
            });
            return brushes;
        }();
        const auto entry = static_cast<std::size_t>(index);
        require(entry < kBrushes.size(), "there is no such system colour", kNoCode);
        return kBrushes.at(entry);
    });
}

// With no brush it takes the DC's.
int FillRect(HDC hdc, const RECT* rect, HBRUSH brush) {
    return withDc(hdc, 0, [&](Dc& dc) {
        dc.context().paintRects(std::array{worldOf(at(rect))},
                                brush == nullptr ? dc.state().brush : brushOrSystemColor(brush),
                                Rop2::CopyPen);
    });
}

int FrameRect(HDC hdc, const RECT* rect, HBRUSH brush) {
    return withDc(hdc, 0, [&](Dc& dc) {
        const auto [left, top, right, bottom] = worldOf(at(rect));
        require(left <= right && top <= bottom, "the rectangle is inside out", kNoCode);
        const Brush fill = brushOrSystemColor(brush);
        const std::array<WorldRect, 4> sides{{{left, top, right, top + 1},
                                              {left, bottom - 1, right, bottom},
                                              {left, top, left + 1, bottom},
                                              {right - 1, top, right, bottom}}};
        if (left != right && top != bottom) {
            dc.context().paintRects(sides, fill, Rop2::CopyPen);
        }
    });
}

BOOL InvertRect(HDC hdc, const RECT* rect) {
    return withDc(hdc, FALSE, [&](Dc& dc) {
        dc.context().paintRects(std::array{worldOf(at(rect))}, kBlack, Rop2::Not);
    });
}
