// Cosmetic lines whose ends are far off the surface.

#include "kit/cases/cases.hpp"
#include "kit/trial/trial_parts.hpp"

namespace ddisim::kit {
namespace {

/// Lines that come to the middle of the window from an offset, leave it, or pass through.
Trials farLinesBy(TrialMaker& make, std::initializer_list<Pixel> offsets) {
    const Pixel middle{22, 14};
    Trials trials;
    for (const Pixel offset : offsets) {
        for (const Pixel way : everyWay(offset)) {
            const Pixel before{middle.x - way.x, middle.y - way.y};
            const Pixel after{middle.x + way.x, middle.y + way.y};
            const std::array lines{polyline({before, after}), polyline({before, middle}),
                                   polyline({middle, after})};
            // A driver may step through every pixel, so the longest lines are few.
            const bool all = offset.x < 100'000;
            for (const Figure& line :
                 std::span(lines).subspan(all ? 0 : trials.size() % 3, all ? 3 : 1)) {
                trials.push_back(placed(make, stroking(make, {line})));
            }
        }
    }
    return trials;
}

/// Past 16 bits, past the 32 bits of a product, and past the precision of a float. A slope of
/// n / (2n + 1) misses a tie by the least amount that it can.
Trials farPlainLines(TrialMaker& make) {
    Trials trials = farLinesBy(
        make, {{70'001, 0}, {70'001, 35'000}, {1'100'001, 1'100'001}, {kFarthest, kFarthest / 2}});
    // The largest coordinates that there are, which leave room for a fraction.
    constexpr int kLast = limits::kCoordinate - 2;
    append(trials, {stroking(make, {polyline({{-kLast, 3}, {kLast - 1, 5}})}),
                    stroking(make, {polyline({{3, kLast}, {5, 1 - kLast}})})});
    append(trials,
           offTheSurface(make,
                         stroking(make, {polyline({{3, 3}, {30, 3}, {30, 22}, {3, 22}, {3, 5}})})));
    return trials;
}

Trials farStyledLines(TrialMaker& make) {
    Trials trials = farPlainLines(make);
    for (int i = 0; Trial & trial : trials) {
        trial.style =
            ++i % 5 == 0 ? reference::CosmeticStyle{{}, true} : reference::CosmeticStyle{{3, 2, 2}};
        trial.form = Trial::Form::Attrs;
        trial.judged = Trial::Judged::PixelsAndState;
    }
    return trials;
}

Trials farFractionalLines(TrialMaker& make) {
    Trials trials = farPlainLines(make);
    for (Trial& trial : trials) {
        trial.path = {moved(trial.path.front(), {5, 9})};
    }
    // A tie at every pixel, found by a product with more bits than a double has.
    constexpr int kEnd = kFarthest * reference::kFixPerPixel;
    for (const int sign : {1, -1}) {
        for (const int end : {kEnd + 3, -kEnd / 7 * 5 - 1}) {
            const Figure line{{-end - 6, sign * (-end - 6) + 8}, {{{end, sign * end + 8}}}};
            trials.push_back(stroking(make, {moved(line, centreOf({0, sign < 0 ? 40 : 0}))}));
        }
    }
    return trials;
}

constexpr auto kFarCases = std::to_array<Case>({
    {"far/solid", "End points may be 2^27 pixels away, so the arithmetic needs 64 bits.",
     farPlainLines, 12,
     [](TrialMaker& make) { return stroking(make, {make.farLine(Points::Plain)}); }},
    {"far/ties", "A tie goes up or left, however far away the line's ends are.",
     [](TrialMaker& make) {
         return farLinesBy(make, {{140'000, 70'000}, {20'000'002, 10'000'001}});
     },
     4, [](TrialMaker& make) { return stroking(make, {make.farLine(Points::Centres)}); }},
    {"far/styled", "A style is counted from a segment's first pixel, however far away that is.",
     farStyledLines, 12,
     [](TrialMaker& make) {
         const Trial line = styled(make, stroking(make, {make.farLine(Points::Plain)}));
         return with(withState(make, line), &Trial::judged, Trial::Judged::PixelsAndState);
     }},
    {"far/subpixel", "The diamond rule holds for far end points too.", farFractionalLines, 12,
     [](TrialMaker& make) { return stroking(make, {make.farLine(Points::Subpixel)}); }},
});

} // namespace

std::span<const Case> farCases() {
    return kFarCases;
}

} // namespace ddisim::kit
