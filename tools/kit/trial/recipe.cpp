#include "kit/trial/recipe.hpp"

#include "kit/trial/trial_parts.hpp"

#include <algorithm>
#include <numeric>

namespace ddisim::kit {
namespace {

/// Odd and even, since only an odd width between whole points has no edge in the margin.
constexpr auto kRecipeWidths =
    std::to_array<double>({3, 4, 2, 5, 1, 6, 7, 8, 9, 2.5, 3.75, 6.25, 16, 21});

int choicesFor(Trait trait) {
    constexpr auto kCounts =
        std::to_array<int>({static_cast<int>(Slope::Count), static_cast<int>(Grid::Count),
                            static_cast<int>(Length::Count), 3, 3, kRecipeWidths.size(), 2,
                            static_cast<int>(Contour::Count), 6, static_cast<int>(Shape::Count), 3,
                            6, 4, 3, 4, 2, 4, 3});
    static_assert(kCounts.size() == static_cast<std::size_t>(Trait::All));
    return kCounts.at(static_cast<std::size_t>(trait));
}

/// Lengths whose sum is anything up to the limit, or at it.
std::vector<int> longLengths(TrialMaker& make) {
    constexpr int kMost = limits::kCosmeticStyleSum;
    std::vector<int> lengths = make.lengths(4, 0);
    const int room = kMost - std::accumulate(lengths.begin(), lengths.end(), 0);
    const int extra =
        make.oneOf({room, room / 2 + 1, make.between(250, 260), make.between(0, room)});
    const int share = make.chance(2) ? extra : make.between(0, extra);
    lengths.at(make.indexBelow(lengths.size())) += share;
    lengths.at(make.indexBelow(lengths.size())) += extra - share;
    return lengths;
}

/// A little short of the end of an entry, so that a long style changes within sight.
std::uint32_t stateNearAnEnd(TrialMaker& make, const std::vector<int>& lengths) {
    int position = 0;
    for (std::size_t entry = make.indexBelow(2 * lengths.size()) + 1; entry-- > 0;) {
        position += lengths[entry % lengths.size()];
    }
    const int den = make.profile().steps.den;
    return static_cast<std::uint32_t>(std::max(position - make.between(0, 4), 0)) << 16 |
           static_cast<std::uint32_t>(make.oneOf({0, den - 1, make.between(0, den - 1)}));
}

void chooseThinStyle(const Recipe& recipe, TrialMaker& make, Trial& trial) {
    std::vector<int>& lengths = trial.style.lengths;
    switch (recipe[Trait::Style]) {
    case 0:
        return;
    case 1:
        trial = styled(make, trial);
        break;
    case 2:
        lengths = make.lengths(5, 0);
        break;
    case 3:
        trial.style.alternate = true;
        break;
    case 4:
        lengths = longLengths(make);
        break;
    default:
        lengths.resize(limits::kStyleEntries - make.indexBelow(2));
        std::ranges::generate(lengths, [&] { return make.between(1, 2); });
    }
    if (recipe[Trait::Phase] == 0) {
        trial.form = make.chance(3) ? Trial::Form::Calls : Trial::Form::Path;
        return;
    }
    trial.form = Trial::Form::Attrs;
    trial.judged = Trial::Judged::PixelsAndState;
    trial.style.startGap = recipe[Trait::Phase] == 3;
    if (trial.style.alternate) {
        trial.styleState = static_cast<std::uint32_t>(make.between(0, 1)) << 16;
    } else {
        trial.styleState =
            recipe[Trait::Phase] == 1 ? make.styleState() : stateNearAnEnd(make, lengths);
    }
}

void chooseWidePen(const Recipe& recipe, TrialMaker& make, Trial& trial) {
    reference::WidePen& pen = trial.wide;
    pen = {kRecipeWidths.at(static_cast<std::size_t>(recipe[Trait::Width])),
           static_cast<reference::Cap>(recipe[Trait::Cap]),
           static_cast<reference::Join>(recipe[Trait::Join])};
    if (recipe[Trait::Limit] != 0) {
        pen.miterLimit =
            recipe[Trait::Limit] == 1 ? make.between(4, 12) / 4.0 : make.between(4, 20);
    }
    // A far line would have millions of dashes.
    if (recipe[Trait::Style] != 0 && recipe[Trait::Distance] == 0) {
        pen.lengths = make.wideLengths();
        if (recipe[Trait::Style] % 2 == 1) {
            std::ranges::for_each(pen.lengths, [](double& length) { length = std::ceil(length); });
        }
        if (recipe[Trait::Phase] != 0) {
            trial.form = Trial::Form::Attrs;
            pen.phase = make.between(0, 120) / 4.0;
            pen.startGap = recipe[Trait::Phase] == 3;
        }
    }
    if (recipe[Trait::Transform] != 0 && pen.width >= 2 && pen.width < 10) {
        const double across = make.oneOf({2.0, -1.0, 1.0, 1.5});
        const double down = recipe[Trait::Transform] == 1 ? across : make.oneOf({2.0, -2.0, 1.0});
        pen.toDevice =
            recipe[Trait::Transform] == 3 ? make.matrix() : reference::Matrix{across, 0, 0, down};
    }
}

/// A rectangle with an edge within a pixel of one of the path's points.
reference::Box boxAtAPoint(TrialMaker& make, const Trial& trial) {
    reference::Box box = make.rect();
    const Figure& figure = trial.path.at(make.indexBelow(trial.path.size()));
    const Fix point = make.chance(2)
                          ? figure.start
                          : figure.segments.at(make.indexBelow(figure.segments.size())).end;
    const Pixel at{(point.x >> 4) + make.between(-1, 1), (point.y >> 4) + make.between(-1, 1)};
    if (make.window().contains({at.x, at.y})) {
        const int width = box.right - box.left;
        const int height = box.bottom - box.top;
        const Pixel corner{make.chance(2) ? at.x : at.x - width,
                           make.chance(2) ? at.y : at.y - height};
        box = {corner.x, corner.y, corner.x + width, corner.y + height};
    }
    return box;
}

Clip clipOf(const Recipe& recipe, TrialMaker& make, const Trial& trial) {
    switch (recipe[Trait::Clip]) {
    case 2:
        return {make.chance(2) ? make.rect() : boxAtAPoint(make, trial)};
    case 3:
        return {make.rect(), boxAtAPoint(make, trial)};
    case 4:
        return make.someRects();
    case 5:
        return make.stripes();
    default:
        return {}; // Choice 1 is the surface's edge.
    }
}

} // namespace

Recipe Recipe::with(Trait trait, int choice) const {
    Recipe recipe = *this;
    recipe.choices.at(static_cast<std::size_t>(trait)) = static_cast<std::uint8_t>(choice);
    return recipe;
}

Recipe Recipe::varied(TrialMaker& make, Trait trait) const {
    return with(trait, make.between(trait < Trait::Clip ? 0 : 1, choicesFor(trait) - 1));
}

Recipe Recipe::plain(TrialMaker& make) {
    Recipe recipe;
    for (int trait = 0; trait < static_cast<int>(Trait::Clip); ++trait) {
        recipe = recipe.varied(make, static_cast<Trait>(trait));
    }
    // What a simple driver takes must not be rare, and long drawings are slow to judge.
    recipe = make.chance(3) ? recipe.with(Trait::Grid, 0) : recipe;
    recipe = make.chance(4) ? recipe.with(Trait::Slope, 0) : recipe;
    return make.chance(2) ? recipe.with(Trait::Length, 0) : recipe;
}

Recipe Recipe::any(TrialMaker& make) {
    Recipe recipe = plain(make);
    for (int trait = static_cast<int>(Trait::Clip); trait < static_cast<int>(Trait::All); ++trait) {
        const bool usual =
            trait <= static_cast<int>(Trait::Phase) && trait != static_cast<int>(Trait::Mix);
        if (usual ? !make.chance(3) : make.chance(3)) {
            recipe = recipe.varied(make, static_cast<Trait>(trait));
        }
    }
    return recipe;
}

Recipe Recipe::mutated(TrialMaker& make) const {
    Recipe recipe = *this;
    for (int changes = make.between(1, 4); changes > 0; --changes) {
        const auto trait = static_cast<Trait>(make.indexBelow(choices.size()));
        recipe = make.chance(4) ? recipe.with(trait, 0) : recipe.varied(make, trait);
    }
    return recipe;
}

Recipe Recipe::withoutExtras() const {
    Recipe recipe = *this;
    std::ranges::fill(std::span(recipe.choices).subspan(static_cast<std::size_t>(Trait::Clip)), 0);
    return recipe;
}

Trial Recipe::drawing(Family family, TrialMaker& make) const {
    const bool isFill = family == Family::Fills || family == Family::CurvedFills;
    const bool isArea = isFill || family == Family::WideLines;
    make.placeWindow((*this)[Trait::Clip] == 1 || ((*this)[Trait::Clip] > 1 && make.chance(6)));
    Trial trial = make.blank(isFill ? Trial::Kind::Fill
                                    : (isArea ? Trial::Kind::Wide : Trial::Kind::Cosmetic));
    trial.path = pathOf(*this, family, make);
    trial.clip = clipOf(*this, make, trial);
    if (const reference::Box box = trial.bounds();
        (isArea || trial.hasCurves()) && trial.clip.empty() &&
        std::int64_t{box.right - box.left} * (box.bottom - box.top) > 20'000) {
        trial.clip = {make.window()}; // The reference is too slow for all of a surface.
    }
    if (family == Family::Lines) {
        chooseThinStyle(*this, make, trial);
        trial.compatible = trial.suitsLineTo() && make.chance(3);
    } else if (family == Family::LineTo) {
        trial.form = Trial::Form::Calls;
    } else if (family == Family::WideLines) {
        chooseWidePen(*this, make, trial);
        // No rule says whether a first figure of no length uses up the style state.
        const reference::Figure& first = trial.path.front();
        if (std::ranges::all_of(first.segments, [&](const reference::Segment& segment) {
                return segment.end == first.start;
            })) {
            trial.wide.phase = 0;
        }
    } else if (isFill) {
        trial.fillMode = (*this)[Trait::FillRule] == 0 ? FillMode::Alternate : FillMode::Winding;
    }
    // How often a curve's own lines light a pixel depends on how it is flattened.
    if ((*this)[Trait::Mix] != 0) {
        make.chooseMix(trial);
        trial.rop =
            family == Family::Curves
                ? make.oneOf({Rop2::CopyPen, Rop2::NotCopyPen, Rop2::MaskPen, Rop2::MergeNotPen})
            : (*this)[Trait::Mix] == 1 ? Rop2::XorPen
                                       : trial.rop;
    }
    if ((*this)[Trait::Brush] != 0 && isArea) {
        make.choosePattern(trial);
    }
    return trial;
}

void Repertoire::add(TrialMaker& make, const Recipe& recipe) {
    recipes.at(count < recipes.size() ? count++ : make.indexBelow(count)) = recipe;
}

const Recipe& Repertoire::pick(TrialMaker& make) const {
    return recipes.at(make.indexBelow(count));
}

} // namespace ddisim::kit
