#include "coco/coco_screen.hpp"

#include "coco/coco_files.hpp"
#include "coco/coco_layout.hpp"
#include "device/colors.hpp"

#include <algorithm>
#include <array>

namespace ddisim {
namespace {

/// Black, green, yellow, blue, red, buff, cyan, magenta and orange, as MAME's MC6847 shows them.
constexpr std::array kCocoColors{
    refOf(Color::hex(0x263016)), refOf(Color::hex(0x30D200)), refOf(Color::hex(0xC1E500)),
    refOf(Color::hex(0x4C3AB4)), refOf(Color::hex(0x9A3236)), refOf(Color::hex(0xBFC8AD)),
    refOf(Color::hex(0x41AF71)), refOf(Color::hex(0xC84EF0)), refOf(Color::hex(0xD47F00))};

} // namespace

CocoScreen::CocoScreen()
    : Device(
          {DDISIM_COCO, coco::kSize, {2, 3}, {2, 3, 6}, kCocoColors, {coco::kBase, coco::kCells}}),
      cells_(coco::kCells, coco::kEmptyCell) {
    connectMemory<CocoScreen>();
    pfnRead16 = [](DDISIM_HARDWARE* hardware, ULONG address) {
        auto& screen = *static_cast<CocoScreen*>(hardware);
        ++screen.counters.cReads;
        return MAKEWORD(screen.read(address + 1), screen.read(address));
    };
    pfnWrite16 = [](DDISIM_HARDWARE* hardware, ULONG address, USHORT value) {
        auto& screen = *static_cast<CocoScreen*>(hardware);
        ++screen.counters.cWrites;
        screen.write(address, HIBYTE(value));
        screen.write(address + 1, LOBYTE(value));
    };
}

BYTE CocoScreen::read(ULONG address) {
    return cellAt(cells_, address - coco::kBase, nowhere_);
}

void CocoScreen::write(ULONG address, BYTE value) {
    cellAt(cells_, address - coco::kBase, nowhere_) = value;
}

ColorValue CocoScreen::valueOf(Color color) const {
    return color == kBlack ? 0 : 1 + nearestIn(std::span(kCocoColors).subspan(1), color);
}

void CocoScreen::decode(Pixel start, std::span<ColorValue> values) const {
    for (Pixel at = start; ColorValue & value : values) {
        value = coco::valueIn(cells_[coco::addressOf(at) - coco::kBase], at);
        ++at.x;
    }
}

Combiner CocoScreen::combiner() const {
    return coco::combineQuarters;
}

void CocoScreen::clear(Color color) {
    const ColorValue value = valueOf(color);
    std::ranges::fill(cells_, value == 0
                                  ? coco::kEmptyCell
                                  : coco::kEmptyCell | coco::colorBitsOf(value) | coco::kQuarters);
}

std::vector<NativeFile> CocoScreen::nativeFiles() const {
    return {{".bin", encodeLoadm}, {".bas", encodeBasic}};
}

} // namespace ddisim
