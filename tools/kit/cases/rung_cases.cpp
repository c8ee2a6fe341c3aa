// The functions that a drawing reaches only by the lower rungs, or by a call of its own.

#include "kit/cases/cases.hpp"
#include "kit/trial/trial_parts.hpp"

namespace ddisim::kit {
namespace {

Trials ellipses(TrialMaker& make) {
    Trials trials;
    for (const reference::Box box : {reference::Box{4, 3, 39, 24}, {10, 5, 27, 22}, {5, 5, 9, 8}}) {
        const Trial line =
            with(stroking(make, {outlineOf(box)}), &Trial::form, Trial::Form::Ellipse);
        for (const Clip& clip : {Clip{}, frame()}) {
            trials.push_back(placed(make, with(line, &Trial::clip, clip)));
            if (make.profile().canFill()) {
                trials.push_back(with(trials.back(), &Trial::kind, Trial::Kind::Fill));
            }
        }
    }
    return trials;
}

/// The two colours differ where the device has more than one.
Trial outlined(TrialMaker& make, Trial trial) {
    const bool colored = !make.profile().dithers && !make.profile().isCoco();
    trial.inside = colored ? Color::hex(0xAA0000) : trial.ink;
    return trial;
}

Trials outlinedFills(TrialMaker& make) {
    const Figure star = polygon({{20, 3}, {28, 24}, {7, 10}, {34, 10}, {12, 24}});
    const Figure arch{{160, 320}, {{{480, 320}, {{{{200, 16}, {440, 40}}}}}}, true};
    Trials trials;
    for (const Figure& figure : {outlineOf({6, 6, 30, 20}), star}) {
        const Trial thin = outlined(make, stroking(make, {figure}));
        const Trial wide = outlined(make, widening(make, {moved(figure, {4, 4})}, {.width = 5}));
        for (const Trial& trial : {thin, with(thin, &Trial::style, {{2, 1}}), wide,
                                   with(wide, &Trial::rop, Rop2::Not)}) {
            append(trials, {placed(make, trial), placed(make, with(trial, &Trial::clip, frame())),
                            placed(make, with(trial, &Trial::fillMode, FillMode::Winding))});
        }
        append(trials, underSomeMixes(make, with(wide, &Trial::inside, wide.ink)));
    }
    trials.push_back(placed(make, outlined(make, stroking(make, {arch}))));
    return trials;
}

Trial asBitmap(Trial trial) {
    trial.form = Trial::Form::Bitmap;
    return trial;
}

/// From each bit of a byte, over each corner of the surface, in clips, and under each mix. A copy
/// goes to each of the two functions.
Trials bitmaps(TrialMaker& make) {
    const Trial plain = asBitmap(with(filling(make, {outlineOf({1, 1, 40, 26})}), &Trial::pattern,
                                      lopsidedPattern({13, 7}, {2, 3})));
    Trials trials;
    for (int left = 1; left <= 8; ++left) {
        for (const int width : {1, 7, 8, 19}) {
            trials.push_back(with(plain, &Trial::path, {outlineOf({left, 2, left + width, 11})}));
        }
    }
    const auto [left, top, right, bottom] = make.surface();
    for (const Pixel corner :
         {Pixel{left, top}, Pixel{right, top}, Pixel{left, bottom}, Pixel{right, bottom}}) {
        trials.push_back(
            with(plain, &Trial::path,
                 {outlineOf({corner.x - 7, corner.y - 6, corner.x + 6, corner.y + 7})}));
    }
    for (const Clip& clip : {Clip{kInnerBox}, frame(), chessboard({0, 0, 44, 28})}) {
        trials.push_back(placed(make, with(plain, &Trial::clip, clip)));
    }
    if (make.profile().hooks(DdiFunction::BitBlt) && make.profile().hooks(DdiFunction::CopyBits)) {
        for (const Trial& trial : Trials(trials)) {
            trials.push_back(with(trial, &Trial::route, Route::Blt));
        }
    }
    const Trial small = with(plain, &Trial::path, {outlineOf({1, 1, 22, 6})});
    append(trials, underEveryMix(make, small));
    append(trials, inColours(make, small));
    return trials;
}

Trial anyBitmap(TrialMaker& make) {
    make.placeWindow(make.chance(4));
    const Trial trial =
        mixed(make, patterned(make, asBitmap(filling(make, {outlineOf(make.rect())}))));
    return anyClip(make, make.chance(2) ? trial : with(trial, &Trial::rop, Rop2::CopyPen));
}

constexpr auto kRungCases = std::to_array<Case>({
    {"giq/ellipses", "A path with PO_ELLIPSE comes as curves, though it does not have PO_BEZIERS.",
     ellipses},
    {"fill/outlined",
     "A path that is filled and stroked by one call gets both, and the fill stays clear of a wide "
     "stroke.",
     outlinedFills, 12,
     [](TrialMaker& make) {
         const Figure figure = make.polyline(Points::Subpixel, 3, true);
         return anyClip(make,
                        outlined(make, make.chance(2) ? stroking(make, {figure})
                                                      : widening(make, {figure}, make.widePen())));
     },
     Case::Needs::Fills, Case::Role::Overall},
    {"blt/bitmaps",
     "DrvCopyBits and DrvBitBlt put a bitmap on the surface, through any clip and under any raster "
     "operation.",
     bitmaps, 30, anyBitmap, Case::Needs::Blts},
});

} // namespace

std::span<const Case> rungCases() {
    return kRungCases;
}

} // namespace ddisim::kit
