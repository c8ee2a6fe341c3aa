#pragma once

#include "device/palette.hpp"
#include "objects/logical_palette.hpp"
#include "raster/bitmap.hpp"

#include <ddisim/picture.hpp>

namespace ddisim {

/// Throws unless each side is from 1 to 16,384.
void checkBitmapSize(std::int64_t width, std::int64_t height);

/// Pixels in memory, in rows that are padded to 32 bits.
class Bitmap {
public:
    enum class Kind {
        Plain,   ///< From CreateBitmap or CreateCompatibleBitmap: it has a device's colours.
        Section, ///< Device-independent: it has colours of its own.
    };

    /// All its bits are 0.
    Bitmap(Size size, PixelFormat format, Kind kind, bool bottomUp = false);
    /// A plain one of 1 bit, whose table is black and white.
    static Bitmap monochrome(Size size);
    /// A section of 32 bits.
    static Bitmap of(const Picture& picture);

    /// The format that a plain bitmap of this depth has, if no device says otherwise.
    static PixelFormat plainFormat(int depth);
    static int strideOf(int width, int depth) { return (width * depth + 31) / 32 * 4; }

    [[nodiscard]] Size size() const { return size_; }
    [[nodiscard]] const PixelFormat& format() const { return format_; }
    [[nodiscard]] bool isSection() const { return kind_ == Kind::Section; }
    [[nodiscard]] bool isBottomUp() const { return bottomUp_; }
    /// Its bits then stand for a DC's text and background colours, when it is a source.
    [[nodiscard]] bool isMonochrome() const { return !isSection() && format_.depth == 1; }

    [[nodiscard]] std::span<std::uint8_t> bytes() { return bytes_; }
    [[nodiscard]] std::span<const std::uint8_t> bytes() const { return bytes_; }
    /// Write through it only to a bitmap that is not const.
    [[nodiscard]] BitmapView view() const;

    void setTable(std::vector<COLORREF> table) { format_.palette = Palette(std::move(table)); }
    /// The format, where the table may hold indices into `palette`.
    [[nodiscard]] PixelFormat formatUnder(const LogicalPalette& palette) const;
    [[nodiscard]] Picture picture(const LogicalPalette& palette) const;

private:
    Size size_;
    PixelFormat format_;
    Kind kind_;
    bool bottomUp_;
    std::vector<std::uint8_t> bytes_;
};

/// SetDIBits and GetDIBits: the top row of `from` goes to row `top`, each colour as its nearest.
void copyPixels(const Bitmap& from, Bitmap& to, int top, const LogicalPalette& palette);

/// What a DIB of up to 8 bits gets when it has no colours of its own.
std::vector<COLORREF> usualColorTable(int depth);

/// Sets each pixel to valueAt(pixel).
template <class ValueAt>
void generate(const BitmapView& bits, ValueAt&& valueAt) {
    for (int y = 0; y < bits.size.height; ++y) {
        for (int x = 0; x < bits.size.width; ++x) {
            bits.set({x, y}, static_cast<ColorValue>(valueAt(Pixel{x, y})));
        }
    }
}

} // namespace ddisim
