#include <ddisim/error.hpp>
#include <ddisim/picture.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <utility>

#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STB_IMAGE_WRITE_STATIC
#define STBI_WRITE_NO_STDIO
#include <stb/stb_image_write.h>

namespace ddisim {
namespace {

/// The PNG encoder counts bytes in an int, and doubles its buffers.
constexpr std::int64_t kMostPixels = std::numeric_limits<int>::max() / 7;

std::size_t areaOf(std::int64_t width, std::int64_t height) {
    if (std::min(width, height) < 0 || std::max(width, height) > kMostPixels ||
        width * height > kMostPixels) {
        throw Error(fmt::format("a picture cannot be {}x{} pixels", width, height));
    }
    return static_cast<std::size_t>(width * height);
}

} // namespace

Picture::Picture(Size size, Color fill)
    : size_(size), pixels_(areaOf(size.width, size.height), fill) {}

std::size_t Picture::indexOf(Pixel pixel) const {
    if (pixel.x < 0 || pixel.y < 0 || pixel.x >= size_.width || pixel.y >= size_.height) {
        throw Error(fmt::format("({},{}) is outside the picture", pixel.x, pixel.y));
    }
    return static_cast<std::size_t>(std::int64_t{pixel.y} * size_.width + pixel.x);
}

std::span<Color> Picture::row(int y) {
    return std::span(pixels_).subspan(indexOf({0, y}), static_cast<std::size_t>(size_.width));
}

Picture Picture::enlarged(Size block) const {
    if (areaOf(std::int64_t{size_.width} * block.width,
               std::int64_t{size_.height} * block.height) == 0) {
        return {};
    }
    Picture result({size_.width * block.width, size_.height * block.height});
    for (int y = 0; y < size_.height; ++y) {
        const std::span<Color> first = result.row(y * block.height);
        auto next = first.begin();
        for (const Color color :
             pixels().subspan(indexOf({0, y}), static_cast<std::size_t>(size_.width))) {
            next = std::fill_n(next, block.width, color);
        }
        for (int copy = 1; copy < block.height; ++copy) {
            std::ranges::copy(first, result.row(y * block.height + copy).begin());
        }
    }
    return result;
}

std::vector<std::uint8_t> Picture::png() const {
    static_assert(sizeof(Color) == 3);
    if (pixels_.empty()) {
        throw Error("a PNG needs at least one pixel");
    }
    std::vector<std::uint8_t> file;
    const auto keep = [](void* context, void* data, int size) {
        const auto* bytes = static_cast<const std::uint8_t*>(data);
        static_cast<std::vector<std::uint8_t>*>(context)->assign(bytes, bytes + size);
    };
    if (stbi_write_png_to_func(keep, &file, size_.width, size_.height, 3, pixels_.data(), 0) == 0) {
        throw std::bad_alloc();
    }
    return file;
}

} // namespace ddisim
