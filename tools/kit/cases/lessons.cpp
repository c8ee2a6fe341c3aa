// A driver may take only a few kinds of drawing, such as level lines with flat caps. A case's own
// trials would hardly reach its code, so each rule is also tried on the kinds that it does take.

#include "kit/cases/cases.hpp"

#include <algorithm>

namespace ddisim::kit {
namespace {

constexpr auto kLessons = std::to_array<Lesson>({
    {"giq/curves", Family::Curves, Trait::Grid, 12},
    {"fill/edges", Family::Fills, Trait::Grid, 60},
    {"fill/curves", Family::CurvedFills, Trait::Grid, 6},
    {"fill/clips", Family::Fills, Trait::Clip, 80},
    {"far/fills", Family::Fills, Trait::Distance, 80},
    {"fill/rop2", Family::Fills, Trait::Mix, 60},
    {"fill/patterns", Family::Fills, Trait::Brush, 30},
    {"wide/caps", Family::WideLines, Trait::Width, 60},
    {"wide/caps", Family::WideLines, Trait::Grid, 60},
    {"wide/caps", Family::WideLines, Trait::Length, 30},
    {"wide/clips", Family::WideLines, Trait::Clip, 120},
    {"wide/caps-at-joins", Family::WideLines, Trait::Shape, 80},
    {"wide/dashes", Family::WideLines, Trait::Style, 40},
    {"wide/phase", Family::WideLines, Trait::Phase, 30},
    {"wide/transforms", Family::WideLines, Trait::Transform, 40},
    {"far/wide", Family::WideLines, Trait::Distance, 80},
    {"wide/rop2", Family::WideLines, Trait::Mix, 60},
    {"wide/patterns", Family::WideLines, Trait::Brush, 20},
    {"combined/lines", Family::Lines, Trait::All, 3000},
    {"combined/line-to", Family::LineTo, Trait::All, 1200},
    {"combined/curves", Family::Curves, Trait::All, 40},
    {"combined/fills", Family::Fills, Trait::All, 700},
    {"combined/fills", Family::CurvedFills, Trait::All, 20},
    {"combined/wide", Family::WideLines, Trait::All, 500},
});

/// With one rule's trait, and no other extra but those that it needs.
Recipe recipeFor(Trait trait, const Recipe& taken, TrialMaker& make) {
    Recipe recipe = taken.withoutExtras();
    if (trait == Trait::Phase) {
        recipe = recipe.varied(make, Trait::Style);
    } else if (trait == Trait::Grid) { // Other contours, and winding, have rules of their own.
        recipe =
            recipe.with(Trait::FillRule, 0)
                .with(Trait::Contour, recipe[Trait::Contour] % static_cast<int>(Contour::Convex));
    }
    // The choice that the driver took is one that it takes, and another may be one that it should
    // not.
    return taken[trait] != 0 && make.chance(2) ? recipe.with(trait, taken[trait])
                                               : recipe.varied(make, trait);
}

} // namespace

std::vector<Lesson> lessonsOf(const Case& tested) {
    std::vector<Lesson> lessons;
    std::ranges::copy_if(kLessons, std::back_inserter(lessons),
                         [&](const Lesson& lesson) { return lesson.name == tested.name; });
    return lessons;
}

Trials trialsOf(const Lesson& lesson, const Repertoire& taken, TrialMaker& make) {
    Trials trials;
    const bool combined = lesson.trait == Trait::All;
    // If the driver takes none, GDI and the lower rungs draw them, and a few will do. Emulated code
    // is too slow for every combination.
    const int share = taken.count == 0 ? 12 : (combined && make.profile().isHosted ? 8 : 1);
    for (int left = lesson.count / share; left > 0; --left) {
        const bool fresh = taken.count == 0 || (combined && make.chance(taken.isChoosy ? 6 : 1));
        const Recipe like = fresh ? Recipe::any(make) : taken.pick(make);
        const Recipe recipe = combined ? (fresh || make.chance(3) ? like : like.mutated(make))
                                       : recipeFor(lesson.trait, like, make);
        trials.push_back(recipe.drawing(lesson.family, make));
    }
    return trials;
}

} // namespace ddisim::kit
