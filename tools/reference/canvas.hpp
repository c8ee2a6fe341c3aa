// What each device shows after a series of single-pixel writes.
#pragma once

#include "reference/cosmetic.hpp"
#include "reference/geometry.hpp"

namespace reference {

struct Rgb {
    uint8_t r, g, b;
    bool operator==(const Rgb&) const = default;
};

constexpr Rgb kBlackRgb{0, 0, 0};
constexpr Rgb kWhiteRgb{255, 255, 255};

inline int squaredDistance(Rgb a, Rgb b) {
    return (a.r - b.r) * (a.r - b.r) + (a.g - b.g) * (a.g - b.g) + (a.b - b.b) * (a.b - b.b);
}

enum class DeviceKind { Dib, Ega, DotMatrix, Coco };

StyleSteps styleStepsOf(DeviceKind kind);

/// Mixes all 32 bits by a code from R2_BLACK (1) to R2_WHITE (16).
uint32_t applyRop2(int code, uint32_t pen, uint32_t dest);

class Canvas {
public:
    /// White, or on the CoCo unlit.
    Canvas(DeviceKind kind, int width, int height);

    /// Ignores a pixel off the canvas.
    void plot(Pixel pixel, Rgb pen, int rop2);

    /// An unlit CoCo quarter shows that machine's black, 263016. Throws off the canvas.
    Rgb at(Pixel pixel) const;

    Box box() const { return {0, 0, width_, height_}; }

private:
    size_t indexOf(Pixel pixel) const;
    size_t cellOf(Pixel pixel) const;

    DeviceKind kind_;
    int width_;
    int height_;
    std::vector<uint32_t> values_;      // what the mix acts on: RGB, a palette index or one bit
    std::vector<uint32_t> cellColours_; // CoCo only; kept at each cell's top left quarter
};

} // namespace reference
