#include "kit/judge/pixel_judge.hpp"

#include <fmt/format.h>

namespace ddisim::kit {

PixelJudge::PixelJudge(const Trial& trial, const DriverProfile& profile, const Screen& screen)
    : trial_(trial), profile_(profile), screen_(screen) {
    for (std::size_t under = 0; under < (trial.inside ? 2U : 1U); ++under) {
        for (std::size_t paper = 0; paper < (trial.pattern.rows.empty() ? 1U : 2U); ++paper) {
            const Color ink = paper == 0 ? trial.ink : trial.paper;
            const std::array inks{trial.inside.value_or(ink), ink, ink};
            for (std::size_t writes = 0; writes < 3; ++writes) {
                colors_.at(under).at(paper).at(writes) =
                    colorAfter(std::span(inks).subspan(1 - under, under + writes));
            }
        }
    }
}

Color PixelJudge::colorAfter(std::span<const Color> inks) const {
    const auto code = static_cast<int>(trial_.rop);
    if (!profile_.device) {
        // The palette is the driver's, and the mix acts on its values.
        ColorValue value = screen_.valueOf(trial_.background);
        for (const Color ink : inks) {
            value = reference::applyRop2(code, screen_.valueOf(ink), value) &
                    (~0U >> (32 - profile_.depth));
        }
        return screen_.colorOf(value);
    }
    reference::Canvas canvas(*profile_.device, 2, 2);
    canvas.plot({0, 0}, {trial_.background.red, trial_.background.green, trial_.background.blue},
                R2_COPYPEN);
    for (const Color ink : inks) {
        canvas.plot({0, 0}, {ink.red, ink.green, ink.blue}, code);
    }
    const auto [red, green, blue] = canvas.at({0, 0});
    return {red, green, blue};
}

Color PixelJudge::rightColor(const Expectation::Due& due, Color actual) const {
    const auto after = [&, paper = trial_.isPaperAt(due.at) ? 1U : 0U](int under, int writes) {
        return colors_[static_cast<std::size_t>(under)][paper]
                      [static_cast<std::size_t>(writes < 3 ? writes : 2 - writes % 2)];
    };
    for (int under = due.inside.count; under <= due.inside.count + due.inside.spare; ++under) {
        for (int writes = due.ink.count; writes <= due.ink.count + due.ink.spare; ++writes) {
            if (after(under, writes) == actual) {
                return actual;
            }
        }
    }
    return after(due.inside.count, due.ink.count != 0 ? due.ink.count : std::min(due.ink.spare, 1));
}

Color PixelJudge::colorAt(reference::Pixel pixel) const {
    ColorValue value = 0;
    screen_.decode({pixel.x, pixel.y}, {&value, 1});
    return screen_.colorOf(value);
}

Failure PixelJudge::failureAt(const Expectation::Due& due, Color actual) const {
    const std::string place = fmt::format("({},{})", due.at.x, due.at.y);
    if (!isInClip(trial_, due.at)) {
        return {Fault::OutsideClip,
                fmt::format("it wrote to {}, which is outside the clip", place)};
    }
    if (actual == background()) {
        return {Fault::Pixels, place + " is missing"};
    }
    if (due.ink.count + due.ink.spare + due.inside.count + due.inside.spare == 0) {
        return {Fault::Pixels, place + " should not be lit"};
    }
    return {Fault::Pixels, fmt::format("{} is #{:06x}, but should be #{:06x}", place,
                                       actual.toHex(), rightColor(due, actual).toHex())};
}

std::optional<Failure> PixelJudge::check(const Expectation& expected) const {
    std::optional<Failure> failure;
    int wrong = 0;
    const ColorValue cleared = screen_.valueOf(trial_.background);
    std::vector<ColorValue> row(static_cast<std::size_t>(profile_.size.width));
    auto next = expected.pixels.begin();
    const auto isDue = [&](int y) { return next != expected.pixels.end() && next->at.y == y; };
    // Only a pixel that has changed, or should have, can be wrong.
    for (int y = 0; y < profile_.size.height; ++y) {
        const auto [left, right] = screen_.extentOtherThan(cleared, y, profile_.size.width);
        if (left < right) {
            screen_.decode({left, y},
                           std::span(row).subspan(static_cast<std::size_t>(left),
                                                  static_cast<std::size_t>(right - left)));
        }
        for (int x = isDue(y) ? std::min(left, next->at.x) : left; x < right || isDue(y); ++x) {
            const ColorValue value =
                x >= left && x < right ? row[static_cast<std::size_t>(x)] : cleared;
            const bool listed = isDue(y) && next->at.x == x;
            if (!listed && value == cleared) {
                continue;
            }
            const Expectation::Due due = listed ? *next++ : Expectation::Due{{x, y}, {}};
            const Color actual = screen_.colorOf(value);
            if (actual != rightColor(due, actual) && wrong++ == 0) {
                failure = failureAt(due, actual);
            }
        }
    }
    for (const auto& [first, second] : expected.ties) {
        if (colors_[0][0][1] != background() && colorAt(first) == colorAt(second) && wrong++ == 0) {
            failure = {Fault::Pixels,
                       fmt::format("exactly one of ({},{}) and ({},{}) should be lit", first.x,
                                   first.y, second.x, second.y)};
        }
    }
    if (failure) {
        failure->wrongPixels = wrong;
        failure->detail += wrong == 1 ? ""
                                      : fmt::format(", and {} more {} wrong", wrong - 1,
                                                    wrong == 2 ? "pixel is" : "pixels are");
    }
    return failure;
}

} // namespace ddisim::kit
