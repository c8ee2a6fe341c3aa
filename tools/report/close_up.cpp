#include "report/close_up.hpp"

#include <algorithm>

namespace ddisim {

CloseUp::CloseUp(const Picture& a, const Picture& b, Color background) {
    const auto [width, height] = a.size();
    Pixel first{width, height};
    Pixel last;
    for (int y = 0; y < height; ++y) {
        for (int x = 0; x < width; ++x) {
            if (a.at({x, y}) != background || b.at({x, y}) != background) {
                first = {std::min(first.x, x), std::min(first.y, y)};
                last = {std::max(last.x, x), std::max(last.y, y)};
            }
        }
    }

    constexpr int kNear = 32;
    constexpr int kBorder = 3;
    const auto start = [](int low, int high) {
        return low < kNear || low > high ? 0 : low - kBorder;
    };
    corner_ = {start(first.x, last.x), start(first.y, last.y)};
    size_ = {std::min(last.x + 1 + kBorder, width) - corner_.x,
             std::min(last.y + 1 + kBorder, height) - corner_.y};
}

Picture CloseUp::of(const Picture& picture) const {
    constexpr Color kGrid = Color::hex(0xA8B0B8);
    const int block = std::clamp(640 / std::max(size_.width, size_.height), 1, 32);
    Picture result({size_.width * block, size_.height * block});
    for (int y = 0; y < result.size().height; ++y) {
        for (int x = 0; x < result.size().width; ++x) {
            const bool onGrid = block >= 6 && (x % block == 0 || y % block == 0);
            result.set({x, y},
                       onGrid ? kGrid : picture.at({corner_.x + x / block, corner_.y + y / block}));
        }
    }
    return result;
}

} // namespace ddisim
