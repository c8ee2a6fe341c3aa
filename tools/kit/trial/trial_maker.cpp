#include "kit/trial/trial_maker.hpp"

#include <algorithm>
#include <cmath>

namespace ddisim::kit {
namespace {

using reference::kFixPerPixel;

constexpr Color kCocoGreen = Color::hex(0x30D200);

} // namespace

TrialMaker::TrialMaker(const DriverProfile& profile, std::uint32_t seed)
    : profile_(profile), random_(seed) {
    placeWindow(false);
}

int TrialMaker::between(int low, int high) {
    return low + static_cast<int>(random_() % static_cast<std::uint32_t>(high - low + 1));
}

void TrialMaker::placeWindow(bool overEdge) {
    const auto place = [&](int side, int window) {
        if (overEdge) {
            return chance(2) ? -window / 3 : side - window * 2 / 3;
        }
        // With a margin, the caps of a wide line need no clipping either.
        const int room = std::max(side - window - 1, 0);
        const int margin = std::min(room / 2, 9);
        return between(margin, room - margin);
    };
    const int left = place(profile_.size.width, kWindow.width);
    const int top = place(profile_.size.height, kWindow.height);
    window_ = {left, top, left + kWindow.width, top + kWindow.height};
}

Trial TrialMaker::blank(Trial::Kind kind) const {
    const Color background = profile_.isCoco() ? kBlack : kWhite;
    const bool onlyWinding = profile_.fillsWinding && !profile_.fillsAlternate;
    return {.kind = kind,
            .fillMode = onlyWinding ? FillMode::Winding : FillMode::Alternate,
            .ink = profile_.isCoco() ? kCocoGreen : kBlack,
            .background = background,
            .paper = background};
}

reference::Fix TrialMaker::point(Points points) {
    const auto coordinate = [&](int low, int high) {
        return between(low, high - 1) * kFixPerPixel +
               (points == Points::Subpixel ? between(0, kFixPerPixel - 1) : 0);
    };
    return {coordinate(window_.left, window_.right), coordinate(window_.top, window_.bottom)};
}

reference::Figure TrialMaker::polyline(Points points, int segments, bool closed) {
    reference::Figure figure{point(points), {}, closed};
    while (std::ssize(figure.segments) < segments) {
        const reference::Fix last =
            figure.segments.empty() ? figure.start : figure.segments.back().end;
        const reference::Fix next = point(points);
        if (points != Points::Plain ||
            (isPlain(last, next) && (!closed || isPlain(next, figure.start)))) {
            figure.segments.push_back({next});
        }
    }
    return figure;
}

reference::Figure TrialMaker::curves(int count, bool closed) {
    reference::Figure figure = polyline(Points::Subpixel, count, closed);
    for (reference::Segment& segment : figure.segments) {
        segment.controls = {{point(Points::Subpixel), point(Points::Subpixel)}};
    }
    return figure;
}

reference::Figure TrialMaker::farLine(Points points) {
    for (;;) {
        const reference::Fix middle = point(points);
        const int reach =
            std::array{40'000, 3'000'000, 120'000'000}.at(static_cast<std::size_t>(between(0, 2)));
        const reference::Fix offset{between(-reach, reach) * kFixPerPixel,
                                    between(-reach, reach) * kFixPerPixel};
        const reference::Fix from{middle.x - offset.x, middle.y - offset.y};
        const reference::Fix near = point(points);
        const reference::Fix to =
            chance(3) ? near : reference::Fix{near.x + offset.x, near.y + offset.y};
        if (points != Points::Plain || isPlain(from, to)) {
            return chance(2) ? reference::Figure{from, {{to}}} : reference::Figure{to, {{from}}};
        }
    }
}

reference::Box TrialMaker::rect() {
    const int left = between(window_.left - 2, window_.right - 8);
    const int top = between(window_.top - 2, window_.bottom - 6);
    return {left, top, between(left + 1, window_.right + 2), between(top + 1, window_.bottom + 2)};
}

std::vector<reference::Box> TrialMaker::someRects() {
    std::vector<reference::Box> rects(static_cast<std::size_t>(between(2, 5)));
    std::ranges::generate(rects, [&] { return rect(); });
    return rects;
}

std::vector<reference::Box> TrialMaker::stripes() {
    std::vector<reference::Box> rects;
    const int height = between(1, 6);
    for (int top = window_.top - 2; top < window_.bottom + 2; top += height) {
        for (int left = window_.left - between(0, 1); left < window_.right; left += 2) {
            rects.push_back({left, top, left + 1, top + height});
        }
    }
    return rects;
}

std::vector<int> TrialMaker::lengths(int most, int shortest) {
    std::vector<int> entries(static_cast<std::size_t>(between(1, most)));
    std::ranges::generate(entries, [&] { return between(shortest, 4); });
    entries.back() = std::max(entries.back(), 1);
    return entries;
}

std::uint32_t TrialMaker::styleState() {
    const auto high = static_cast<std::uint32_t>(between(0, 12));
    return high << 16 | static_cast<std::uint32_t>(between(0, profile_.steps.den - 1));
}

reference::WidePen TrialMaker::widePen() {
    return {.width = between(8, 44) / 4.0,
            .cap = static_cast<reference::Cap>(between(0, 2)),
            .join = static_cast<reference::Join>(between(0, 2))};
}

std::vector<double> TrialMaker::wideLengths() {
    std::vector<double> entries(static_cast<std::size_t>(between(1, 4)));
    std::ranges::generate(entries, [&] { return chance(8) ? 0 : between(6, 50) / 4.0; });
    entries.back() = std::max(entries.back(), 3.0);
    return entries;
}

/// Its entries are eighths, which a float holds exactly, and it never thins a pen below a pixel.
reference::Matrix TrialMaker::matrix() {
    for (;;) {
        const auto entry = [&] { return between(-16, 16) / 8.0; };
        const reference::Matrix m = chance(2)
                                        ? reference::Matrix{entry(), 0, 0, entry()}
                                        : reference::Matrix{entry(), entry(), entry(), entry()};
        const double size = std::hypot(std::hypot(m.m11, m.m12), std::hypot(m.m21, m.m22));
        if (std::abs(m.m11 * m.m22 - m.m12 * m.m21) > size / 2) {
            return m;
        }
    }
}

Color TrialMaker::color() {
    if (profile_.dithers || chance(4)) {
        return chance(2) ? kBlack : kWhite;
    }
    return Color::hex(static_cast<std::uint32_t>(between(0, 0xFFFFFF)));
}

void TrialMaker::chooseMix(Trial& trial) {
    trial.rop = static_cast<Rop2>(between(1, 16));
    trial.ink = color();
    trial.background = color();
    trial.paper = color();
    // Two colours in one CoCo cell would make a pixel depend on its neighbours.
    if (profile_.isCoco()) {
        trial.ink = chance(3) ? kBlack : kCocoGreen;
        trial.background = chance(2) ? kBlack : kCocoGreen;
        trial.paper = chance(2) ? kBlack : kCocoGreen;
    }
}

void TrialMaker::choosePattern(Trial& trial) {
    const Size size = chance(2) ? Size{8, 8} : Size{between(1, 12), between(1, 5)};
    trial.pattern = {size.width, {}, {between(-9, 9), between(-9, 9)}};
    std::generate_n(std::back_inserter(trial.pattern.rows), size.height,
                    [&] { return between(0, (1 << size.width) - 1); });
}

} // namespace ddisim::kit
