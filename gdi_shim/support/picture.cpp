#include "raster/huge_pages.hpp"

#include <ddisim/error.hpp>
#include <ddisim/picture.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <utility>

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

Picture::Picture(Size size, Color fill) : size_(size) {
    reserveHuge(pixels_, areaOf(size.width, size.height));
    // A row at a time, since a fill of three bytes is slow.
    const std::vector<Color> row(static_cast<std::size_t>(size.height > 0 ? size.width : 0), fill);
    for (int y = 0; y < size.height; ++y) {
        pixels_.insert(pixels_.end(), row.begin(), row.end());
    }
}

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

} // namespace ddisim
