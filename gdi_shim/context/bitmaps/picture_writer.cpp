#include "context/bitmaps/picture_writer.hpp"

#include "raster/dither.hpp"

#include <algorithm>

namespace ddisim {

PictureInks::PictureInks(const Context& context)
    : screen_(context.display.screen()), target_(context.state().bitmap.get()),
      device_(context.likeness().format) {}

bool PictureInks::isOwn(const PixelFormat& format) const {
    if (target_ != nullptr) {
        return format == target_->format();
    }
    if (format.depth == 4 || format.depth == 8) {
        return format == device_;
    }
    return format.depth >= 24 && device_.depth >= 24 &&
           std::ranges::all_of(std::array{0xFF0000U, 0x00FF00U, 0x0000FFU}, [&](std::uint32_t rgb) {
               return format.valueOf(Color::hex(rgb)) == screen_.valueOf(Color::hex(rgb));
           });
}

// Each entry is the nearest to the colour plus all that the earlier ones missed it by, so together
// they average to it. In order of lightness, the threshold then picks one.
PictureInks::Mixture PictureInks::mixtureFor(Color color) const {
    const std::vector<COLORREF>& table = device_.palette.entries();
    std::array<int, 3> owed{};
    Mixture mixture{};
    for (std::uint8_t& entry : mixture) {
        const auto wanted = [&](std::size_t channel, int level) {
            owed.at(channel) += level;
            return static_cast<std::uint8_t>(std::clamp(owed.at(channel), 0, 255));
        };
        entry = static_cast<std::uint8_t>(nearestIn(
            table, {wanted(0, color.red), wanted(1, color.green), wanted(2, color.blue)}));
        const Color got = colorOfRef(table[entry]);
        owed = {owed[0] - got.red, owed[1] - got.green, owed[2] - got.blue};
    }
    std::ranges::stable_sort(
        mixture, {}, [&](std::uint8_t entry) { return weightedSum(colorOfRef(table[entry])); });
    return mixture;
}

ColorValue PictureInks::valueOf(Color color, Pixel at) {
    if (target_ != nullptr || device_.depth > 8 || color == kBlack || color == kWhite) {
        return screen_.valueOf(color);
    }
    if (device_.depth == 1) {
        return screen_.valueOf(isDitherBlack(color, at) ? kBlack : kWhite);
    }
    constexpr std::size_t kMostKept = 1 << 18;
    if (mixtures_.size() == kMostKept) {
        mixtures_.clear();
    }
    const auto [entry, isNew] = mixtures_.try_emplace(color.toHex());
    if (isNew) {
        entry->second = mixtureFor(color);
    }
    return entry->second.at(static_cast<std::size_t>(bayerThreshold(at, kShareBits)));
}

Bitmap copyOfSurface(Context& context, const Rect& area) {
    const Bitmap* own = context.state().bitmap.get();
    const PixelFormat& device = context.likeness().format;
    const bool keepsValues = own != nullptr || device.depth == 4 || device.depth == 8;
    Bitmap copy({area.width(), area.height()},
                own != nullptr ? own->format() : (keepsValues ? device : Bitmap::plainFormat(32)),
                own != nullptr && own->isMonochrome() ? Bitmap::Kind::Plain
                                                      : Bitmap::Kind::Section);
    const Screen& screen = context.display.settledScreen();
    std::vector<ColorValue> row(static_cast<std::size_t>(area.width()));
    generate(copy.view(), [&](Pixel at) {
        if (at.x == 0) {
            screen.decode({area.left, area.top + at.y}, row);
        }
        const ColorValue value = row[static_cast<std::size_t>(at.x)];
        return keepsValues ? value : screen.colorOf(value).toHex();
    });
    return copy;
}

} // namespace ddisim
