#include "kit/cases.hpp"

namespace ddisim::kit {
namespace {

using Needs = Case::Needs;

Trial widening(TrialMaker& make, int segments, bool closed = false) {
    Trial trial = make.blank(Trial::Kind::Wide);
    trial.path = {make.polyline(TrialMaker::Points::Subpixel, segments, closed)};
    trial.wide = make.widePen();
    return trial;
}

Trial joined(TrialMaker& make) {
    Trial trial = widening(make, make.between(2, 3), make.chance(3));
    trial.wide.cap = reference::Cap::Flat;
    return trial;
}

Trial dashed(TrialMaker& make) {
    Trial trial = widening(make, make.between(1, 3), make.chance(4));
    trial.wide.lengths = make.wideLengths();
    return trial;
}

Trial filling(TrialMaker& make, TrialMaker::Points points, int corners, FillMode mode) {
    Trial trial = make.blank(Trial::Kind::Fill);
    trial.path = {make.polyline(points, corners - 1, make.chance(2))};
    trial.fillMode = mode;
    return trial;
}

Trial crossingPolygons(TrialMaker& make, FillMode mode) {
    Trial trial = filling(make, TrialMaker::Points::Subpixel, 6, mode);
    trial.path.push_back(make.polyline(TrialMaker::Points::Centres, 3, true));
    return trial;
}

Trial anyClip(TrialMaker& make, Trial trial) {
    if (make.chance(4)) {
        trial.clip = {make.rect()};
    } else {
        trial.clip = make.chance(3) ? make.stripes() : make.someRects();
    }
    return trial;
}

Trial anyArea(TrialMaker& make) {
    make.placeWindow(make.chance(3));
    Trial trial = make.chance(2) ? dashed(make) : crossingPolygons(make, FillMode::Winding);
    if (make.chance(4)) {
        make.choosePattern(trial);
    } else {
        make.chooseMix(trial);
    }
    return make.chance(2) ? trial : anyClip(make, trial);
}

constexpr auto kAreaCases = std::to_array<Case>({
    {"wide/caps",
     "Round and square caps reach half the width past a line's end, and flat ones stop there.", 40,
     [](TrialMaker& make) { return widening(make, 1); }, Needs::WideLines},
    {"wide/joins",
     "A vertex has a round, bevel or mitre join, with no pinhole. So has the start of a closed "
     "figure.",
     60, joined, Needs::WideLines},
    {"wide/mitre-limit", "A mitre longer than the limit becomes a bevel.", 40,
     [](TrialMaker& make) {
         Trial trial = joined(make);
         trial.wide.join = reference::Join::Miter;
         trial.wide.miterLimit = make.between(4, 12) / 4.0;
         return trial;
     },
     Needs::WideLines},
    {"wide/dashes",
     "Dashes are measured in world units along the path. Each has caps, and keeps the joins inside "
     "it.",
     60, dashed, Needs::WideLines},
    {"wide/phase",
     "The first figure starts at elStyleState and later ones at 0, and LA_STARTGAP swaps dashes "
     "and gaps.",
     40,
     [](TrialMaker& make) {
         Trial trial = dashed(make);
         trial.path.push_back(make.polyline(TrialMaker::Points::Subpixel, 1));
         trial.form = Trial::Form::Attrs;
         trial.wide.phase = make.between(0, 120) / 4.0;
         trial.wide.startGap = make.chance(2);
         return trial;
     },
     Needs::WideLines},
    {"wide/transforms",
     "A line is widened in world space, so an uneven scale or a shear shapes the pen.", 40,
     [](TrialMaker& make) {
         Trial trial = widening(make, 2);
         trial.wide.toDevice = make.matrix();
         return trial;
     },
     Needs::WideLines},
    {"wide/curves", "A wide curve is drawn within 1/8 pixel of its true shape.", 15,
     [](TrialMaker& make) {
         Trial trial = widening(make, 1);
         trial.path = {make.curves(1)};
         return trial;
     },
     Needs::WideLines},
    {"wide/once", "A wide line writes each of its pixels once, even where it crosses itself.", 30,
     [](TrialMaker& make) {
         Trial trial = widening(make, 4);
         trial.rop = Rop2::Not;
         return trial;
     },
     Needs::WideLines},
    {"wide/clips", "A wide line is clipped to the surface and the clip.", 30,
     [](TrialMaker& make) {
         make.placeWindow(make.chance(2));
         return anyClip(make, widening(make, 2));
     },
     Needs::WideLines},

    {"fill/edges",
     "A pixel is filled when its centre is inside. Left and top edges are inside, right and bottom "
     "edges outside.",
     100,
     [](TrialMaker& make) {
         return filling(make,
                        make.chance(2) ? TrialMaker::Points::Centres : TrialMaker::Points::Subpixel,
                        3, FillMode::Alternate);
     },
     Needs::Fills},
    {"fill/alternate", "FP_ALTERNATEMODE fills where the edges to the left are odd in number.", 40,
     [](TrialMaker& make) { return crossingPolygons(make, FillMode::Alternate); }, Needs::Fills},
    {"fill/winding",
     "FP_WINDINGMODE fills where the directions of the edges to the left do not cancel.", 40,
     [](TrialMaker& make) { return crossingPolygons(make, FillMode::Winding); }, Needs::Fills},
    {"fill/curves", "A curved edge is filled within 1/8 pixel of its true shape.", 10,
     [](TrialMaker& make) {
         Trial trial = make.blank(Trial::Kind::Fill);
         trial.path = {make.curves(2, true)};
         return trial;
     },
     Needs::Fills},
    {"fill/clips", "A fill is clipped to every rectangle of the clip, those of the last batch too.",
     60,
     [](TrialMaker& make) {
         make.placeWindow(make.chance(3));
         return anyClip(make, filling(make, TrialMaker::Points::Centres, 3, FillMode::Alternate));
     },
     Needs::Fills},
    {"fill/rop2", "Each of the 16 ROP2s combines the brush's value with the pixel's.", 100,
     [](TrialMaker& make) {
         Trial trial = filling(make, TrialMaker::Points::Centres, 3, FillMode::Alternate);
         make.chooseMix(trial);
         return trial;
     },
     Needs::Fills},
    {"fill/patterns", "A pattern is tiled from the brush origin, its 0 bits in the text colour.",
     40,
     [](TrialMaker& make) {
         Trial trial = filling(make, TrialMaker::Points::Centres, 3, FillMode::Alternate);
         make.choosePattern(trial);
         return trial;
     },
     Needs::Fills},

    {"fallback/fill-path", "DrvFillPath fills GDI's outline of a wide line in winding mode.", 40,
     anyArea, Needs::DrvFillPath},
    {"fallback/paint", "DrvPaint paints every rectangle of its clip, those of the last batch too.",
     60, anyArea, Needs::DrvPaint},

    {"returns/areas",
     "A drawing function lights the right pixels, leaves its path as it was, and returns FALSE "
     "only if it has drawn nothing.",
     40, anyArea, Needs::Fills},
    {"life-cycle/after-areas",
     "Wide lines, fills and brushes are drawn right, and leave nothing allocated.", 15, anyArea,
     Needs::Fills},
});

} // namespace

std::span<const Case> areaCases() {
    return kAreaCases;
}

} // namespace ddisim::kit
