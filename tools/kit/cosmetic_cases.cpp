#include "kit/cases.hpp"

namespace ddisim::kit {
namespace {

using Points = TrialMaker::Points;
using reference::Fix;

Trial stroking(TrialMaker& make, reference::Figure figure) {
    Trial trial = make.blank(Trial::Kind::Cosmetic);
    trial.path = {std::move(figure)};
    return trial;
}

Trial plainLine(TrialMaker& make) {
    return stroking(make, make.polyline(Points::Plain, 1));
}

Trial plainPolyline(TrialMaker& make) {
    return stroking(make, make.polyline(Points::Plain, make.between(2, 4)));
}

/// A line within the window, by an offset in sixteenths of a pixel.
Trial lineBy(TrialMaker& make, Fix offset) {
    for (;;) {
        const Fix from = make.point(Points::Centres);
        if (const Fix to{from.x + offset.x, from.y + offset.y};
            make.window().contains({to.x / 16, to.y / 16})) {
            return stroking(make, {from, {{to}}});
        }
    }
}

int eitherWay(TrialMaker& make, int size) {
    return make.chance(2) ? size : -size;
}

Trial acrossOrDown(TrialMaker& make) {
    const int length = make.between(1, 26) * 16;
    return lineBy(make, make.chance(2) ? Fix{length, 0} : Fix{0, length});
}

Trial tiedLine(TrialMaker& make) {
    const int half = make.between(1, 6);
    const int major = eitherWay(make, 2 * half * 16);
    const int minor = eitherWay(make, (2 * make.between(1, half) - 1) * 16);
    return lineBy(make, make.chance(2) ? Fix{major, minor} : Fix{minor, major});
}

/// Both ends are on the border of a diamond.
Trial borderLine(TrialMaker& make, bool diagonal) {
    const auto onBorder = [&] {
        const int across = make.chance(2) ? make.between(-1, 1) * 8 : make.between(-8, 8);
        return Fix{across, eitherWay(make, 8 - std::abs(across))};
    };
    const Fix centre{(make.window().left + make.between(8, 20)) * 16,
                     (make.window().top + make.between(8, 20)) * 16};
    const Fix lead = onBorder();
    const Fix tail = onBorder();
    const int size = make.between(1, 10) * 8;
    const Fix from{centre.x + lead.x, centre.y + lead.y};
    const Fix to = diagonal ? Fix{from.x + eitherWay(make, size), from.y + eitherWay(make, size)}
                            : Fix{centre.x + make.between(-4, 4) * 16 + tail.x,
                                  centre.y + make.between(-4, 4) * 16 + tail.y};
    const bool isDiagonal = std::abs(to.x - from.x) == std::abs(to.y - from.y);
    return isDiagonal == diagonal ? stroking(make, {from, {{to}}}) : borderLine(make, diagonal);
}

/// No point is on the border of a diamond.
Trial subpixelLines(TrialMaker& make) {
    const Trial trial = stroking(make, make.polyline(Points::Subpixel, 2));
    bool onBorder = false;
    forEachPoint(trial.path, [&](Fix point) {
        onBorder = onBorder ||
                   std::abs(((point.x + 8) & 15) - 8) + std::abs(((point.y + 8) & 15) - 8) == 8;
    });
    return onBorder ? subpixelLines(make) : trial;
}

Trial styled(TrialMaker& make, Trial trial) {
    trial.style.lengths = {make.between(1, 3), make.between(1, 3)};
    return trial;
}

Trial withForm(Trial trial, Trial::Form form) {
    trial.form = form;
    return trial;
}

Trial clipped(Trial trial, std::vector<reference::Box> clip) {
    trial.clip = std::move(clip);
    return trial;
}

Trial withFigure(Trial trial, reference::Figure figure) {
    trial.path.push_back(std::move(figure));
    return trial;
}

Trial mixed(TrialMaker& make, Trial trial) {
    make.chooseMix(trial);
    return trial;
}

Trial withState(TrialMaker& make, Trial trial) {
    trial.styleState = make.styleState();
    return withForm(std::move(trial), Trial::Form::Attrs);
}

Trial overEdge(TrialMaker& make) {
    make.placeWindow(true);
    return withForm(plainPolyline(make), make.chance(2) ? Trial::Form::Path : Trial::Form::Calls);
}

Trial hiddenLine(TrialMaker& make) {
    Trial trial = styled(make, plainPolyline(make));
    const auto [left, top, right, bottom] = make.window();
    trial.clip = {{left + 4, top + 4, left + 16, top + 12},
                  {right - 16, bottom - 12, right - 4, bottom - 4}};
    trial.clip.resize(make.chance(2) ? 1 : 2);
    return withForm(trial, make.chance(2) ? Trial::Form::Attrs : Trial::Form::Calls);
}

Trial anyLines(TrialMaker& make) {
    Trial trial = make.chance(2) ? plainPolyline(make) : styled(make, plainPolyline(make));
    trial.form = make.chance(2) ? Trial::Form::Path : Trial::Form::Calls;
    return make.chance(2) ? trial : clipped(trial, make.someRects());
}

Trial acrossInStyle(TrialMaker& make, const reference::CosmeticStyle& style) {
    Trial trial = acrossOrDown(make);
    trial.style = style;
    return trial;
}

constexpr auto kCosmeticCases = std::to_array<Case>({
    {"ends/last-pixel", "A line lights its first pixel and leaves out its last.", 40, acrossOrDown},
    {"ends/zero-length", "A segment of no length lights nothing.", 10,
     [](TrialMaker& make) {
         return lineBy(make, {0, 0});
     }},
    {"giq/slopes", "A line lights the pixel nearest to it at each step along its major axis.", 150,
     plainLine},
    {"ends/closed-figures", "PD_CLOSEFIGURE adds a segment back to the figure's start.", 40,
     [](TrialMaker& make) {
         return stroking(make, make.polyline(Points::Plain, make.between(2, 3), true));
     }},
    {"ends/long-paths", "A path may have many figures, and a figure may come in several records.",
     8,
     [](TrialMaker& make) {
         Trial trial = stroking(make, make.polyline(Points::Plain, make.between(97, 120)));
         trial.rop = Rop2::Not;
         return withFigure(trial, make.polyline(Points::Plain, 2));
     }},
    {"giq/line-to", "DrvLineTo lights the same pixels as DrvStrokePath.", 100,
     [](TrialMaker& make) { return withForm(plainPolyline(make), Trial::Form::Calls); }},
    {"giq/ties",
     "Halfway between two pixels, a line takes the upper or left one, in either direction of "
     "travel.",
     150,
     [](TrialMaker& make) {
         return withForm(tiedLine(make), make.chance(2) ? Trial::Form::Path : Trial::Form::Calls);
     }},
    {"giq/subpixel", "End points are 28.4: a pixel is lit when the line leaves its diamond.", 300,
     subpixelLines},
    {"giq/diamond-border",
     "Of a diamond's border, only the bottom and right vertices belong to it, except at 45 "
     "degrees.",
     300, [](TrialMaker& make) { return borderLine(make, false); }},
    {"giq/diagonal-border",
     "At 45 degrees, the lower edge of a diamond that is parallel to the line belongs to it.", 200,
     [](TrialMaker& make) { return borderLine(make, true); }},
    {"giq/curves", "A curve is drawn within 1/8 pixel of its true shape.", 30,
     [](TrialMaker& make) { return stroking(make, make.curves(make.between(1, 2))); }},

    {"style/steps",
     "A pixel across moves the style by xStyleStep / denStyleStep, and one down by yStyleStep / "
     "denStyleStep.",
     60, [](TrialMaker& make) { return styled(make, acrossOrDown(make)); }},
    {"style/styled-axis",
     "A segment is y-styled when |dy| * yStyleStep >= |dx| * xStyleStep, even if its major axis is "
     "x.",
     200, [](TrialMaker& make) { return styled(make, plainLine(make)); }},
    {"style/odd-and-zero",
     "An odd number of entries swaps dash and gap on each lap, and an entry may be zero.", 100,
     [](TrialMaker& make) { return acrossInStyle(make, {make.lengths(5, 0)}); }},
    {"style/alternate", "LA_ALTERNATE lights every second pixel, whatever the style steps.", 40,
     [](TrialMaker& make) {
         return acrossInStyle(make, {{}, true});
     }},
    {"style/start-gap", "LA_STARTGAP swaps dashes and gaps.", 40,
     [](TrialMaker& make) {
         return withForm(acrossInStyle(make, make.chance(4)
                                                 ? reference::CosmeticStyle{{}, true, true}
                                                 : reference::CosmeticStyle{{2, 1}, false, true}),
                         Trial::Form::Attrs);
     }},

    {"state/start",
     "A line starts at elStyleState: whole style units in its HIGH word, and the rest in its LOW "
     "word.",
     100, [](TrialMaker& make) { return withState(make, styled(make, acrossOrDown(make))); }},
    {"state/segments", "The style runs on from one segment to the next.", 100,
     [](TrialMaker& make) {
         return styled(make, stroking(make, make.polyline(Points::Plain, 3, make.chance(2))));
     }},
    {"state/subpaths", "Each later figure of a path starts the style afresh (PD_RESETSTYLE).", 60,
     [](TrialMaker& make) {
         return withFigure(styled(make, plainLine(make)), make.polyline(Points::Plain, 1));
     }},
    {"state/calls",
     "The final style state is stored in the LINEATTRS, so that the next LineTo carries on.", 100,
     [](TrialMaker& make) {
         return withForm(styled(make, plainPolyline(make)), Trial::Form::Calls);
     }},
    {"state/clips", "Pixels that are clipped away move the style on as if they were drawn.", 150,
     hiddenLine},
    {"state/subpixel",
     "The style is counted in pixels from a segment's first, wherever in it the segment starts.",
     200,
     [](TrialMaker& make) {
         return withState(make, styled(make, stroking(make, make.polyline(Points::Subpixel, 3))));
     }},

    {"clip/surface-edges",
     "Nothing is written outside the surface, and a line that crosses its edge keeps its pixels.",
     100, overEdge},
    {"clip/rectangle", "A DC_RECT clip is rclBounds, without its right and bottom edges.", 100,
     [](TrialMaker& make) {
         return clipped(
             withForm(plainPolyline(make), make.chance(2) ? Trial::Form::Path : Trial::Form::Calls),
             {make.rect()});
     }},
    {"clip/complex",
     "A DC_COMPLEX clip removes pixels and never moves one. A RUN includes both iStart and iStop.",
     150,
     [](TrialMaker& make) {
         return clipped(
             withForm(plainPolyline(make), make.chance(2) ? Trial::Form::Path : Trial::Form::Calls),
             make.someRects());
     }},
    {"clip/batches",
     "Runs and rectangles come in batches, and the batch that comes with FALSE counts too.", 60,
     [](TrialMaker& make) { return clipped(plainPolyline(make), make.stripes()); }},

    {"mix/rop2", "Each of the 16 ROP2s combines the pen's value with the pixel's.", 200,
     [](TrialMaker& make) { return mixed(make, acrossOrDown(make)); }},
    {"mix/polylines",
     "The mix applies once for each segment that lights a pixel, so a vertex is hit once.", 150,
     [](TrialMaker& make) { return mixed(make, plainPolyline(make)); }},

    {"far/solid", "End points may be 2^27 pixels away, so the arithmetic needs 64 bits.", 40,
     [](TrialMaker& make) {
         return withForm(stroking(make, make.farLine(Points::Plain)),
                         make.chance(2) ? Trial::Form::Path : Trial::Form::Calls);
     }},
    {"far/styled", "A style is counted from a segment's first pixel, however far away that is.", 40,
     [](TrialMaker& make) {
         return withState(make, styled(make, stroking(make, make.farLine(Points::Plain))));
     }},
    {"far/subpixel", "The diamond rule holds for far end points too.", 30,
     [](TrialMaker& make) { return stroking(make, make.farLine(Points::Subpixel)); }},

    {"returns/lines",
     "DrvStrokePath lights the right pixels, leaves its path as it was, and returns FALSE only if "
     "it has drawn nothing.",
     80, anyLines},
    {"life-cycle/clean-exit",
     "A driver has every required function, draws right to the end, and frees all that it has from "
     "Eng calls by the time it is disabled.",
     30,
     [](TrialMaker& make) {
         return make.chance(2) ? acrossOrDown(make)
                               : clipped(styled(make, acrossOrDown(make)), make.someRects());
     }},
});

} // namespace

std::span<const Case> cosmeticCases() {
    return kCosmeticCases;
}

} // namespace ddisim::kit
