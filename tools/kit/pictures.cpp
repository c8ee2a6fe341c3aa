#include "kit/pictures.hpp"

#include "report/difference.hpp"
#include "support/files.hpp"

namespace ddisim::kit {
namespace {

/// What is lit in either picture, with a border. It starts at the surface's top left when that is
/// near, so that pixels can be counted from there.
Rect partThatMatters(const Picture& a, const Picture& b, Color background) {
    constexpr int kNear = 32;
    Rect lit{a.size().width, a.size().height, 0, 0};
    for (int y = 0; y < a.size().height; ++y) {
        for (int x = 0; x < a.size().width; ++x) {
            if (a.at({x, y}) != background || b.at({x, y}) != background) {
                lit = {std::min(lit.left, x), std::min(lit.top, y), std::max(lit.right, x + 1),
                       std::max(lit.bottom, y + 1)};
            }
        }
    }
    if (lit.empty()) {
        lit = {0, 0, 1, 1};
    }
    return Rect{lit.left < kNear ? 0 : lit.left, lit.top < kNear ? 0 : lit.top, lit.right,
                lit.bottom}
        .inflated(3)
        .intersected(Rect::of(a.size()));
}

Picture closeUp(const Picture& picture, const Rect& part) {
    constexpr Color kGrid = Color::hex(0xA8B0B8);
    const int block = std::clamp(640 / std::max(part.width(), part.height()), 1, 32);
    Picture result({part.width() * block, part.height() * block});
    for (int y = 0; y < result.size().height; ++y) {
        for (int x = 0; x < result.size().width; ++x) {
            const bool onGrid = block >= 6 && (x % block == 0 || y % block == 0);
            result.set({x, y},
                       onGrid ? kGrid : picture.at({part.left + x / block, part.top + y / block}));
        }
    }
    return result;
}

} // namespace

void savePictures(const Judge& judge, const Trial& trial, const Expectation& expected,
                  const std::filesystem::path& name, bool drawn) {
    const Color background = judge.colorAfter(trial, {}, 0);
    Picture right(judge.target().size, background);
    const Picture actual = drawn ? judge.context().picture() : right;
    for (const auto& [pixel, writes] : expected.pixels) {
        right.set({pixel.x, pixel.y},
                  judge.rightColor(trial, expected, pixel, actual.at({pixel.x, pixel.y})));
    }
    const Rect part = partThatMatters(right, actual, background);
    const auto save = [&](const char* suffix, const Picture& picture) {
        writeWhole(name.string() + suffix, closeUp(picture, part).png());
    };
    save("-expected.png", right);
    if (drawn) {
        save("-actual.png", actual);
        save("-difference.png", Difference(right, actual, background).marked);
    }
}

} // namespace ddisim::kit
