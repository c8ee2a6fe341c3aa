// What the bits of a pixel mean in a bitmap of any depth.
#pragma once

#include "reference/canvas.hpp"

namespace reference {

/// A COLORREF: a colour, or with an index DIBINDEX.
struct Colour {
    Rgb rgb = kBlackRgb;
    std::optional<uint32_t> index = std::nullopt;
    bool operator==(const Colour&) const = default;
};

/// Up to 8 bits a pixel there is a table, and above that there are masks.
struct Format {
    int depth = 32;
    std::array<uint32_t, 3> masks = {0xff0000, 0xff00, 0xff}; ///< red, green and blue
    std::vector<Rgb> table = {};
    bool isPlainMono = false; ///< 1 bit from CreateBitmap, as against a DIB section

    static Format plainMono() { return {1, {}, {kBlackRgb, kWhiteRgb}, true}; }

    /// The nearest entry, the first among equals; or each byte at the top of its field.
    uint32_t valueOf(Colour colour) const;
    Rgb colourOf(uint32_t value) const;
};

struct Bitmap {
    int width, height;
    Format format;
    std::vector<uint32_t> values; ///< top row first

    static Bitmap white(int width, int height, const Format& format = {});

    Box box() const { return {0, 0, width, height}; }
    uint32_t at(Pixel pixel) const { return values.at(indexOf(pixel)); }
    /// The raster operation acts on every bit of the pixel, whether or not a mask names it.
    void mix(Pixel pixel, uint32_t value, int rop2);

private:
    size_t indexOf(Pixel pixel) const {
        return static_cast<size_t>(int64_t{pixel.y} * width + pixel.x);
    }
};

} // namespace reference
