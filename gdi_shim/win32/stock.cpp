// The stock objects and the system colours.

#include "players/win32_values.hpp"
#include "win32/tools.hpp"

#include <algorithm>
#include <map>

namespace ddisim::win32 {
namespace {

/// Windows 10's defaults, as 0xRRGGBB, in the order of the COLOR_* constants.
constexpr std::array<std::uint32_t, COLOR_INFOBK + 1> kSystemColors{
    0xC8C8C8, 0x000000, 0x99B4D1, 0xBFCDDB, 0xF0F0F0, 0xFFFFFF, 0x646464, 0x000000, 0x000000,
    0x000000, 0xB4B4B4, 0xF4F7FC, 0xABABAB, 0x0078D7, 0xFFFFFF, 0xF0F0F0, 0xA0A0A0, 0x6D6D6D,
    0x000000, 0x000000, 0xFFFFFF, 0x696969, 0xE3E3E3, 0x000000, 0xFFFFE1};

HGDIOBJ stockBrush(std::uint32_t rgb, UINT style = BS_SOLID) {
    const LOGBRUSH log{style, bgrOf(Color::hex(rgb)), 0};
    return asStock(std::make_shared<LogicalBrush>(log))->handle;
}

HGDIOBJ stockPen(Color color, int style = PS_SOLID) {
    return asStock(std::make_shared<LogicalPen>(style, style == PS_NULL ? 1 : 0, bgrOf(color)))
        ->handle;
}

} // namespace

std::shared_ptr<LogicalBrush> LogicalBrush::orSystemColor(HBRUSH handle) {
    const std::uintptr_t index = reinterpret_cast<std::uintptr_t>(handle) - 1;
    return objectOf<LogicalBrush>(
        index < kSystemColors.size() ? GetSysColorBrush(static_cast<int>(index)) : handle);
}

} // namespace ddisim::win32

using namespace ddisim;
using namespace ddisim::win32;

HGDIOBJ GetStockObject(int index) {
    return guarded(HGDIOBJ{}, [&] {
        static const auto& kObjects = *new std::map<int, HGDIOBJ>{
            {WHITE_BRUSH, stockBrush(0xFFFFFF)}, {LTGRAY_BRUSH, stockBrush(0xC0C0C0)},
            {GRAY_BRUSH, stockBrush(0x808080)},  {DKGRAY_BRUSH, stockBrush(0x404040)},
            {BLACK_BRUSH, stockBrush(0x000000)}, {NULL_BRUSH, stockBrush(0, BS_NULL)},
            {DC_BRUSH, stockBrush(0xFFFFFF)},    {WHITE_PEN, stockPen(kWhite)},
            {BLACK_PEN, stockPen(kBlack)},       {NULL_PEN, stockPen(kBlack, PS_NULL)},
            {DC_PEN, stockPen(kBlack)}};
        require(kObjects.contains(index), "there is no such stock object", kNoCode);
        return kObjects.at(index);
    });
}

DWORD GetSysColor(int index) {
    const auto entry = static_cast<std::size_t>(index);
    return entry < kSystemColors.size() ? bgrOf(Color::hex(kSystemColors.at(entry))) : 0;
}

HBRUSH GetSysColorBrush(int index) {
    return guarded(HBRUSH{}, [&] {
        static const auto kBrushes = [] {
            std::array<HGDIOBJ, kSystemColors.size()> brushes{};
            std::ranges::transform(kSystemColors, brushes.begin(),
                                   [](std::uint32_t rgb) { return stockBrush(rgb); });
            return brushes;
        }();
        const auto entry = static_cast<std::size_t>(index);
        require(entry < kBrushes.size(), "there is no such system colour", kNoCode);
        return kBrushes.at(entry);
    });
}
