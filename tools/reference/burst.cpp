#include "reference/burst.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>

namespace reference {
namespace {

/// A line's size along its two axes, without regard to direction.
struct Extent {
    Extent(Pixel from, Pixel to) {
        const int64_t width = std::abs(int64_t{to.x} - from.x);
        const int64_t height = std::abs(int64_t{to.y} - from.y);
        major = std::max(width, height);
        minor = std::min(width, height);
        yMajor = height > width;
    }

    Pixel offset(int64_t majorSteps, int64_t minorSteps) const {
        const int i = static_cast<int>(majorSteps);
        const int j = static_cast<int>(minorSteps);
        return yMajor ? Pixel{j, i} : Pixel{i, j};
    }

    int64_t major, minor;
    bool yMajor;
};

} // namespace

std::vector<Pixel> bresenhamPixels(Pixel from, Pixel to) {
    const Extent extent(from, to);
    std::vector<Pixel> pixels;
    for (int64_t i = 0; i < extent.major; ++i) {
        const int64_t j = (2 * extent.minor * i + extent.major) / (2 * extent.major);
        const auto [u, v] = extent.offset(i, j);
        pixels.push_back({from.x + (to.x < from.x ? -u : u), from.y + (to.y < from.y ? -v : v)});
    }
    return pixels;
}

std::vector<Pixel> cornerPixels(Pixel from, Pixel to) {
    // A line along a pixel border passes through no pixel, so it is tilted right or down.
    if (to.x == from.x) {
        ++to.x;
    }
    if (to.y == from.y) {
        ++to.y;
    }
    if (to.x < from.x) {
        std::swap(from, to);
    }
    const Extent extent(from, to);
    std::vector<Pixel> pixels;
    for (int64_t i = 0; i < extent.major; ++i) {
        const int64_t j = (2 * i + 1) * extent.minor / (2 * extent.major);
        const auto [u, v] = extent.offset(i, j);
        pixels.push_back({from.x + u, to.y > from.y ? from.y + v : from.y - 1 - v});
    }
    return pixels;
}

} // namespace reference
