#include "report/difference.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace ddisim {

Difference::Difference(const Picture& expected, const Picture& actual, Color background)
    : sizesDiffer(expected.size() != actual.size()),
      marked({std::max(expected.size().width, actual.size().width),
              std::max(expected.size().height, actual.size().height)}) {
    const auto colorIn = [&](const Picture& picture, Pixel at) {
        return at.x < picture.size().width && at.y < picture.size().height ? picture.at(at)
                                                                           : background;
    };
    for (int y = 0; y < marked.size().height; ++y) {
        for (int x = 0; Color & mark : marked.row(y)) {
            const Color wanted = colorIn(expected, {x, y});
            const Color got = colorIn(actual, {x++, y});
            if (wanted == got) {
                mark = wanted == background ? kWhite : kAgreed;
            } else if (got == background) {
                mark = kMissing;
                ++missing;
            } else if (wanted == background) {
                mark = kExtra;
                ++extra;
            } else {
                mark = kRecoloured;
                ++recoloured;
            }
        }
    }
}

Picture Difference::only(Color kind) const {
    Picture picture = marked;
    for (int y = 0; y < picture.size().height; ++y) {
        std::ranges::replace_if(
            picture.row(y), [&](Color mark) { return mark != kind && mark != kWhite; }, kAgreed);
    }
    return picture;
}

// Boyer and Moore's vote, in one pass.
std::string Difference::words() const {
    return fmt::format("{} missing, {} extra, {} recoloured{}", missing, extra, recoloured,
                       sizesDiffer ? "; the sizes differ" : "");
}

std::vector<html::Panel> Difference::panels(Size pixelShape) const {
    std::vector<html::Panel> all{
        panelOf("Missing (red), extra (blue) and recoloured (amber)", marked, pixelShape)};
    for (const auto& [name, count, color] : {std::tuple{"missing", missing, kMissing},
                                             {"extra", extra, kExtra},
                                             {"recoloured", recoloured, kRecoloured}}) {
        if (count != 0 && count != total()) {
            all.push_back(panelOf(fmt::format("Only the {} that are {}", count, name), only(color),
                                  pixelShape));
        }
    }
    return all;
}

html::Panel panelOf(const std::string& caption, const Picture& picture, Size pixelShape) {
    return {caption,
            html::dataUrlOfPng(picture.png()),
            {picture.size().width * pixelShape.width, picture.size().height * pixelShape.height}};
}

Color backgroundColorOf(const Picture& picture) {
    Color leader = kWhite;
    std::int64_t lead = 0;
    for (const Color color : picture.pixels()) {
        leader = lead == 0 ? color : leader;
        lead += color == leader ? 1 : -1;
    }
    return leader;
}

} // namespace ddisim
