// A kind of drawing, as a choice for each of its traits. The kit learns which kinds a driver takes,
// and then varies one trait at a time, or all at once.
#pragma once

#include "kit/trial/trial_maker.hpp"

namespace ddisim::kit {

/// What a driver may take or decline by itself.
enum class Family { Lines, LineTo, Curves, Fills, CurvedFills, WideLines };
inline constexpr std::size_t kFamilies = 6;

/// Every drawing has those before Clip. The others are extras, of which choice 0 is none.
enum class Trait {
    Slope,
    Grid, ///< Where in a pixel its points lie.
    Length,
    Cap,
    Join,
    Width,
    FillRule,
    Contour, ///< Of a fill.
    Clip,
    Shape, ///< Of a stroke that is more than one segment.
    Mix,
    Style,
    Phase,
    Limit, ///< Of a mitre.
    Transform,
    Bend, ///< Of a wide line.
    Distance,
    Brush,
    All ///< Stands for every one.
};

struct Recipe {
    std::array<std::uint8_t, static_cast<std::size_t>(Trait::All)> choices{};

    [[nodiscard]] int operator[](Trait trait) const {
        return choices.at(static_cast<std::size_t>(trait));
    }

    /// Chooses every trait afresh, with no extras or with some.
    static Recipe plain(TrialMaker& make);
    static Recipe any(TrialMaker& make);

    /// With another choice for one trait. For an extra, that is never none.
    [[nodiscard]] Recipe varied(TrialMaker& make, Trait trait) const;
    /// With other choices for a few traits.
    [[nodiscard]] Recipe mutated(TrialMaker& make) const;
    [[nodiscard]] Recipe withoutExtras() const;
    [[nodiscard]] Recipe with(Trait trait, int choice) const;

    /// A random drawing of this kind.
    Trial drawing(Family family, TrialMaker& make) const;
};

/// Some of the recipes of one family that a driver takes. It is plain data, to cross between
/// processes.
struct Repertoire {
    std::array<Recipe, 256> recipes{};
    std::size_t count = 0;
    bool isChoosy = true; ///< Unless it takes nearly anything.

    /// Once it is full, in place of a random one.
    void add(TrialMaker& make, const Recipe& recipe);
    /// It must not be empty.
    [[nodiscard]] const Recipe& pick(TrialMaker& make) const;
};

// The choices that have names.
enum class Slope { Any, Level, Upright, Square, Diagonal, Tied, NearlyTied, Count };
enum class Grid { Whole, Sixteenths, Halves, Borders, Count };
enum class Length { Usual, Tiny, Long, Count };
enum class Contour { Rectangle, Triangle, Convex, Crossing, Several, Open, Many, Count };
enum class Shape { Segment, Corner, Polyline, Closed, Several, Many, Count };

/// The path of a recipe's drawing, in the maker's window.
reference::Path pathOf(const Recipe& recipe, Family family, TrialMaker& make);

} // namespace ddisim::kit
