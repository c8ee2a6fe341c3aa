#include "reference/cosmetic.hpp"

#include "reference/diamond.hpp"

#include <cstdlib>
#include <numeric>
#include <stdexcept>

namespace reference {
namespace {

/// A style on a device. States count in units of 1/den.
class Pattern {
public:
    Pattern(const CosmeticStyle& style, StyleSteps steps)
        : lengths_(style.alternate ? std::vector{1, 1} : style.lengths),
          steps_(style.alternate ? StyleSteps{1, 1, 1} : steps), startGap_(style.startGap) {
        // An odd count swaps dash and gap on each lap, so it takes two laps to repeat.
        const int laps = lengths_.size() % 2 == 0 ? 1 : 2;
        period_ = laps * std::accumulate(lengths_.begin(), lengths_.end(), int64_t{0});
        if (!isSolid() && period_ <= 0) {
            throw std::invalid_argument("a style needs a positive length");
        }
    }

    bool isSolid() const { return lengths_.empty(); }

    bool isDash(int64_t state) const {
        if (isSolid()) {
            return true;
        }
        int64_t position = state / steps_.den % period_;
        size_t entry = 0;
        while (position >= lengths_[entry % lengths_.size()]) {
            position -= lengths_[entry % lengths_.size()];
            ++entry;
        }
        return (entry % 2 == 0) != startGap_;
    }

    /// How far the state moves between two pixels of the edge.
    int64_t advance(const Edge& edge, Pixel from, Pixel to) const {
        const int64_t width = std::abs(int64_t{edge.end.x} - edge.start.x);
        const int64_t height = std::abs(int64_t{edge.end.y} - edge.start.y);
        const bool yStyled = height * steps_.y >= width * steps_.x;
        return yStyled ? std::abs(int64_t{to.y} - from.y) * steps_.y
                       : std::abs(int64_t{to.x} - from.x) * steps_.x;
    }

    int64_t unpack(uint32_t packed) const {
        return int64_t{packed >> 16} * steps_.den + (packed & 0xffff);
    }

    uint32_t pack(int64_t state) const {
        return static_cast<uint32_t>((state / steps_.den % period_) << 16 | state % steps_.den);
    }

private:
    std::vector<int> lengths_;
    StyleSteps steps_;
    bool startGap_;
    int64_t period_;
};

} // namespace

CosmeticStroke strokeCosmetic(const Path& path, const CosmeticStyle& style, StyleSteps steps,
                              uint32_t packedStartState, Box box) {
    const Pattern pattern(style, steps);
    std::vector<CosmeticPixel> pixels;
    int64_t state = pattern.unpack(packedStartState);
    size_t segment = 0;
    for (const Figure& figure : path) {
        if (&figure != &path.front()) {
            state = 0;
        }
        for (const Edge& edge : edgesOf(figure)) {
            if (edge.controls) {
                throw std::invalid_argument("the pixels of a cosmetic curve are not defined");
            }
            const DiamondLine line(edge.start, edge.end);
            if (const auto first = line.firstPixel()) {
                for (const Pixel pixel : line.pixelsIn(box)) {
                    const bool dash = pattern.isDash(state + pattern.advance(edge, *first, pixel));
                    const int index = std::abs(line.majorOf(pixel) - line.majorOf(*first));
                    pixels.push_back({pixel, dash, index, segment});
                }
                state += pattern.advance(edge, *first, line.followingPixel());
            }
            ++segment;
        }
    }
    return {std::move(pixels), pattern.isSolid() ? packedStartState : pattern.pack(state)};
}

} // namespace reference
