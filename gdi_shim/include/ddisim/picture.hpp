#pragma once

#include <ddisim/types.hpp>

#include <cstdint>
#include <span>
#include <vector>

namespace ddisim {

/// A grid of colours: what a device shows, or a brush's tile.
class Picture {
public:
    Picture() = default;
    explicit Picture(Size size, Color fill = kWhite);

    [[nodiscard]] Size size() const { return size_; }

    /// These throw for a pixel or a row outside the picture.
    [[nodiscard]] Color at(Pixel pixel) const { return pixels_[indexOf(pixel)]; }
    void set(Pixel pixel, Color color) { pixels_[indexOf(pixel)] = color; }
    [[nodiscard]] std::span<Color> row(int y);

    /// Top row first.
    [[nodiscard]] std::span<const Color> pixels() const { return pixels_; }

    /// With each pixel as a block of this size.
    [[nodiscard]] Picture enlarged(Size block) const;

    /// The bytes of a PNG file.
    [[nodiscard]] std::vector<std::uint8_t> png() const;

    bool operator==(const Picture&) const = default;

private:
    [[nodiscard]] std::size_t indexOf(Pixel pixel) const;

    Size size_;
    std::vector<Color> pixels_;
};

} // namespace ddisim
