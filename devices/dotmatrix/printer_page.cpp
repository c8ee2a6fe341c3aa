#include "dotmatrix/printer_page.hpp"

#include "dotmatrix/printer_layout.hpp"
#include "raster/dither.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace ddisim {
namespace {

constexpr std::array<COLORREF, 2> kPrinterColors{RGB(0, 0, 0), RGB(255, 255, 255)};

Bytes encodeEscP(std::span<const std::uint8_t> page) {
    constexpr BYTE kEscape = 0x1B;
    constexpr BYTE kMode144Dpi = 7;
    Bytes file{kEscape, 'A', printer::kPins}; // Feed 8/72 inch a line, so that bands meet.
    // Feeds wait for more ink. One after the last band would leave the form, and FF would then
    // eject a second.
    std::size_t feeds = 0;
    for (; !page.empty(); page = page.subspan(printer::kSize.width)) {
        auto band = page.first(printer::kSize.width);
        while (!band.empty() && band.back() == 0) {
            band = band.first(band.size() - 1);
        }
        if (!band.empty()) {
            file.insert(file.end(), std::exchange(feeds, 0), '\n');
            file.insert(file.end(),
                        {kEscape, '*', kMode144Dpi, LOBYTE(band.size()), HIBYTE(band.size())});
            file.insert(file.end(), band.begin(), band.end());
        }
        ++feeds;
    }
    file.insert(file.end(), {'\f', kEscape, '@'});
    return file;
}

} // namespace

PrinterPage::PrinterPage()
    : Device({DDISIM_DOTMATRIX,
              printer::kSize,
              {1, 2},
              {1, 2, 6},
              kPrinterColors,
              {0, printer::kPageBytes}}),
      columns_(printer::kPageBytes) {
    connectMemory<PrinterPage>();
}

ColorValue PrinterPage::valueOf(Color color) const {
    return color == kWhite ? printer::kPaper : printer::kInk;
}

void PrinterPage::decode(Pixel start, std::span<ColorValue> values) const {
    std::ranges::transform(std::span(columns_).subspan(printer::addressOf(start), values.size()),
                           values.begin(), [pin = printer::pinOf(start.y)](BYTE column) {
                               return (column & pin) != 0 ? printer::kInk : printer::kPaper;
                           });
}

std::pair<int, int> PrinterPage::extentOtherThan(ColorValue value, int y, int width) const {
    const auto band = std::span(columns_).subspan(printer::addressOf({0, y}), printer::kSize.width);
    return {0, band.front() == (value == printer::kInk ? 0xFF : 0) && repeats(band) ? 0 : width};
}

void PrinterPage::clear(Color color) {
    static_assert(kDitherSide == printer::kPins && printer::kSize.width % kDitherSide == 0);
    std::array<BYTE, kDitherSide> tile{};
    for (int x = 0; x < kDitherSide; ++x) {
        for (int y = 0; y < printer::kPins; ++y) {
            if (isDitherBlack(color, {x, y})) {
                tile.at(static_cast<std::size_t>(x)) |= printer::pinOf(y);
            }
        }
    }
    for (auto next = columns_.begin(); next != columns_.end(); next += kDitherSide) {
        std::memcpy(&*next, tile.data(), tile.size());
    }
}

std::vector<NativeFile> PrinterPage::nativeFiles() const {
    return {{".prn", encodeEscP}};
}

} // namespace ddisim
