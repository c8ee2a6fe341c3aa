#include "reference/diamond.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>

namespace reference {
namespace {

constexpr int64_t kHalf = kFixPerPixel / 2;

/// Whether some value from a to b is less than half a pixel from the target.
bool comesWithinHalf(int64_t a, int64_t b, int64_t target) {
    return std::min(a, b) < target + kHalf && std::max(a, b) > target - kHalf;
}

bool isBetween(int64_t value, int64_t a, int64_t b) {
    return std::min(a, b) <= value && value <= std::max(a, b);
}

} // namespace

DiamondLine::DiamondLine(Fix start, Fix end)
    : start_{start.x, start.y}, end_{end.x, end.y}, dx_(end_.x - start_.x), dy_(end_.y - start_.y),
      xMajor_(std::abs(dx_) >= std::abs(dy_)), forward_((xMajor_ ? dx_ : dy_) < 0 ? -1 : 1) {}

bool DiamondLine::lights(Pixel pixel) const {
    const Point centre{int64_t{pixel.x} * kFixPerPixel, int64_t{pixel.y} * kFixPerPixel};
    const Point bottom{centre.x, centre.y + kHalf};
    const Point side{dx_ == dy_ ? centre.x - kHalf : centre.x + kHalf, centre.y};
    // An edge belongs to the diamond only for lines parallel to it, and such a line cannot leave
    // the edge except through one of these two vertices.
    const bool meets = meetsOpenDiamond(centre) || passesThrough(bottom) || passesThrough(side);
    return meets && !inDiamond(end_, centre);
}

bool DiamondLine::inDiamond(Point point, Point centre) const {
    const int64_t u = point.x - centre.x;
    const int64_t v = point.y - centre.y;
    const int64_t distance = std::abs(u) + std::abs(v);
    if (distance != kHalf) {
        return distance < kHalf;
    }
    if (dx_ == dy_) {
        return u <= 0 && v >= 0;
    }
    if (dx_ == -dy_) {
        return u >= 0 && v >= 0;
    }
    return u == kHalf || v == kHalf;
}

// Two convex shapes meet unless a line parallel to a side of one of them separates them.
bool DiamondLine::meetsOpenDiamond(Point centre) const {
    const Int128 offset = offsetFromLine(centre);
    const int64_t vertexOffset = kHalf * std::max(std::abs(dx_), std::abs(dy_));
    return -vertexOffset < offset && offset < vertexOffset &&
           comesWithinHalf(start_.x + start_.y, end_.x + end_.y, centre.x + centre.y) &&
           comesWithinHalf(start_.x - start_.y, end_.x - end_.y, centre.x - centre.y);
}

bool DiamondLine::passesThrough(Point point) const {
    return offsetFromLine(point) == 0 && isBetween(point.x, start_.x, end_.x) &&
           isBetween(point.y, start_.y, end_.y);
}

// The signed distance from the endless line, times the segment's length.
Int128 DiamondLine::offsetFromLine(Point point) const {
    return Int128{dx_} * (point.y - start_.y) - Int128{dy_} * (point.x - start_.x);
}

// What follows only chooses which pixels are worth asking lights() about.

int DiamondLine::majorNear(Point point) const {
    return static_cast<int>((xMajor_ ? point.x : point.y) / kFixPerPixel);
}

std::optional<Pixel> DiamondLine::litPixelAt(int major) const {
    if (dx_ == 0 && dy_ == 0) {
        return std::nullopt;
    }
    const auto real = [](int64_t value) { return static_cast<double>(value); };
    const int64_t at = int64_t{major} * kFixPerPixel;
    const double crossing = xMajor_ ? real(start_.y) + real(at - start_.x) * real(dy_) / real(dx_)
                                    : real(start_.x) + real(at - start_.y) * real(dx_) / real(dy_);
    const int before = static_cast<int>(std::floor(crossing / kFixPerPixel));
    for (const int minor : {before, before + 1}) {
        const Pixel pixel = xMajor_ ? Pixel{major, minor} : Pixel{minor, major};
        if (lights(pixel)) {
            return pixel;
        }
    }
    return std::nullopt;
}

std::optional<Pixel> DiamondLine::litPixelNearest(Point end, int inward) const {
    for (int step = -2; step <= 3; ++step) {
        if (const auto pixel = litPixelAt(majorNear(end) + step * inward)) {
            return pixel;
        }
    }
    return std::nullopt;
}

std::vector<Pixel> DiamondLine::pixelsIn(Box box) const {
    const auto [low, high] = std::minmax({majorNear(start_), majorNear(end_)});
    const int first = std::max(low - 1, majorOf({box.left, box.top}));
    const int last = std::min(high + 1, majorOf({box.right, box.bottom}) - 1);
    std::vector<Pixel> pixels;
    for (int major = first; major <= last; ++major) {
        const auto pixel = litPixelAt(major);
        if (pixel && box.contains(*pixel)) {
            pixels.push_back(*pixel);
        }
    }
    if (forward_ < 0) {
        std::ranges::reverse(pixels);
    }
    return pixels;
}

std::optional<Pixel> DiamondLine::firstPixel() const {
    return litPixelNearest(start_, forward_);
}

Pixel DiamondLine::followingPixel() const {
    const Pixel last = litPixelNearest(end_, -forward_).value();
    // Even the shortest line gains four pixels by this.
    constexpr int kLengths = 4 * kFixPerPixel;
    DiamondLine longer = *this;
    longer.end_ = {end_.x + kLengths * dx_, end_.y + kLengths * dy_};
    return longer.litPixelAt(majorOf(last) + forward_).value();
}

} // namespace reference
