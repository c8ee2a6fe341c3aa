#pragma once

// The figures, clips and mixes that cases build their trials from.

#include "kit/trial/trial_maker.hpp"

namespace ddisim::kit {

using Points = TrialMaker::Points;
using Clip = std::vector<reference::Box>;
using reference::Figure;
using reference::Fix;

/// Odd, and as near to 2^27 as it can be if a product of two distances on any surface is to fit in
/// 64 bits.
inline constexpr int kFarthest = (1 << 27) - 40'001;

/// Through pixel centres.
Figure polyline(const std::vector<Pixel>& points);
Figure polygon(const std::vector<Pixel>& points);
Figure outlineOf(const reference::Box& box);
Figure reversed(const Figure& figure);
Figure moved(Figure figure, Fix by);
/// A line by so many pixels, with its middle near the origin, or in the middle of the window.
Figure lineBy(Pixel offset);
Figure centredLineBy(Pixel offset);
/// Up to 294 points in the window, joined across and down so that no pixel is lit twice.
Figure meander(int points);
/// Every mirror image of an offset, with its axes as they are and swapped.
std::vector<Pixel> everyWay(Pixel offset);

/// In the window's coordinates: a rectangle well inside it, and all but that rectangle.
inline constexpr reference::Box kInnerBox{6, 5, 38, 23};
Clip frame();
/// Every second pixel of the box, as on a chessboard.
Clip chessboard(const reference::Box& box);
/// So many rectangles side by side from (1,1), one pixel wide and apart.
Clip comb(int teeth, int height);

/// A trial of that kind, in the surface's coordinates.
Trial stroking(TrialMaker& make, reference::Path path, Clip clip = {});
Trial filling(TrialMaker& make, reference::Path path, Clip clip = {});
Trial widening(TrialMaker& make, reference::Path path, reference::WidePen pen, Clip clip = {});
/// Moves a trial from the window's coordinates to a new place of the window.
Trial placed(TrialMaker& make, Trial trial);
/// Copies of a trial that are wholly off the surface: just past each edge, and where a coordinate
/// that was cut to 16 bits, as pixels or as 28.4, would be on it.
Trials offTheSurface(TrialMaker& make, const Trial& trial);
/// Lays figures that lie round the origin side by side, as many to a trial as the window holds.
Trials tiled(TrialMaker& make, const reference::Path& figures, int cell);
/// A line to the right or downward from (1,1), over as much of the surface as is useful.
Trial spanning(TrialMaker& make, bool down);
/// Across the surface in every octant. `offsetFor` gives the offset that fits in an even length.
Trials spanningSlopes(TrialMaker& make, Pixel (*offsetFor)(int length));

/// The trial, placed, under each of the ROP2s or a few of them, with each value of pen and pixel.
Trials underEveryMix(TrialMaker& make, const Trial& trial);
Trials underSomeMixes(TrialMaker& make, const Trial& trial);
/// The trial under each of the ROP2s, in colours whose bits differ. None on a device of one ink.
Trials inColours(TrialMaker& make, const Trial& trial);
/// No shift, mirror or swap of axes leaves it the same.
Trial::Pattern lopsidedPattern(Size size, Pixel origin);

/// Random trials.
Trial acrossOrDown(TrialMaker& make);
Trial plainPolyline(TrialMaker& make);
Trial dashedWideLine(TrialMaker& make);
Trial crossingPolygons(TrialMaker& make);
/// These add something random to one.
Trial styled(TrialMaker& make, Trial trial);
Trial withState(TrialMaker& make, Trial trial);
Trial mixed(TrialMaker& make, Trial trial);
Trial patterned(TrialMaker& make, Trial trial);
/// Two rectangles, which any batch holds.
Trial simpleClip(TrialMaker& make, Trial trial);
Trial anyClip(TrialMaker& make, Trial trial);

/// The trial with one member changed.
template <class Member>
Trial with(Trial trial, Member Trial::*member, std::type_identity_t<Member> value) {
    trial.*member = std::move(value);
    return trial;
}

inline void append(Trials& trials, const Trials& more) {
    trials.insert(trials.end(), more.begin(), more.end());
}

} // namespace ddisim::kit
