#include "kit/judge/expectation.hpp"

#include "reference/fill.hpp"
#include "reference/windows.hpp"

#include <algorithm>
#include <cmath>

namespace ddisim::kit {
namespace {

using reference::Verdict;

/// The rule's 1/8 pixel, and a little for the reference's own error.
constexpr double kMargin = 0.135;

Verdict fillVerdict(const Trial& trial, const reference::Path& closed, reference::Pixel pixel,
                    bool curved) {
    if (curved && distanceToPath(closed, pixel) <= kMargin) {
        return Verdict::Margin;
    }
    const auto mode = trial.fillMode == FillMode::Winding ? reference::FillMode::Winding
                                                          : reference::FillMode::Alternate;
    return isFilled(closed, mode, pixel) ? Verdict::Inside : Verdict::Outside;
}

/// A diamond reaches 1/2 from its centre, and holds a disc of radius sqrt(2) / 4. A curve that
/// enters it must leave it too, unless it ends there.
Verdict curveVerdict(const reference::Path& path, reference::Pixel pixel) {
    const double distance = distanceToPath(path, pixel);
    if (distance > 0.5 + kMargin) {
        return Verdict::Outside;
    }
    const bool endsHere = std::ranges::any_of(path, [&](const reference::Figure& figure) {
        const reference::Fix end = figure.closed ? figure.start : figure.segments.back().end;
        return std::hypot(end.x / 16.0 - pixel.x, end.y / 16.0 - pixel.y) <= 0.5;
    });
    return distance < std::sqrt(2.0) / 4 - kMargin && !endsHere ? Verdict::Inside : Verdict::Margin;
}

using Pixels = std::vector<Expectation::Due>;

/// Asks for a verdict on each pixel of the box.
template <class VerdictAt>
Pixels sampled(const Trial& trial, const reference::Box& box, VerdictAt&& verdictAt) {
    Pixels pixels;
    for (reference::Pixel at{box.left, box.top}; at.y < box.bottom; at = {box.left, at.y + 1}) {
        for (; at.x < box.right; ++at.x) {
            if (const Verdict verdict = verdictAt(at);
                verdict != Verdict::Outside && isInClip(trial, at)) {
                pixels.push_back({at, verdict == Verdict::Margin ? Expectation::Writes{0, 1}
                                                                 : Expectation::Writes{1, 0}});
            }
        }
    }
    return pixels;
}

/// Anything between the two ends of the segment may be lit.
Verdict endsVerdict(const reference::Figure& line, reference::Pixel pixel) {
    const reference::Fix at{pixel.x * reference::kFixPerPixel, pixel.y * reference::kFixPerPixel};
    const reference::Fix end = line.segments.front().end;
    const auto isBetween = [](int value, int a, int b) {
        return std::min(a, b) <= value && value <= std::max(a, b);
    };
    if (at == end || !isBetween(at.x, line.start.x, end.x) ||
        !isBetween(at.y, line.start.y, end.y)) {
        return Verdict::Outside;
    }
    return at == line.start ? Verdict::Inside : Verdict::Margin;
}

/// The reference's verdicts on a polygon, from few questions. Along a row a verdict can change only
/// where an edge crosses, so between those places one pixel answers for the rest.
Pixels polygonPixels(const Trial& trial, const reference::Path& closed, const reference::Box& box) {
    std::vector<reference::Edge> edges;
    for (const reference::Figure& figure : closed) {
        std::ranges::copy(edgesOf(figure), std::back_inserter(edges));
    }
    std::vector<bool> mayChange;
    Verdict verdict = Verdict::Outside;
    return sampled(trial, box, [&](reference::Pixel at) {
        if (at.x == box.left) {
            mayChange.assign(static_cast<std::size_t>(box.right - box.left), false);
            mayChange.front() = true;
            for (const auto& [from, to, controls] : edges) {
                const double y = at.y * 16.0;
                if ((from.y <= y) == (to.y <= y)) {
                    continue;
                }
                const double x =
                    (from.x + (y - from.y) * (1.0 * to.x - from.x) / (1.0 * to.y - from.y)) / 16;
                for (const double column : {std::ceil(x - 0.001), std::ceil(x + 0.001)}) {
                    if (column > box.left && column < box.right) {
                        mayChange[static_cast<std::size_t>(column - box.left)] = true;
                    }
                }
            }
        }
        return verdict = mayChange[static_cast<std::size_t>(at.x - box.left)]
                             ? fillVerdict(trial, closed, at, false)
                             : verdict;
    });
}

/// Wide lines, fills and curves, by their true shape.
Pixels byTrueShape(const Trial& trial, const reference::Box& box) {
    if (trial.kind == Trial::Kind::Wide) {
        const reference::WideStroke stroke(trial.path, trial.wide, box);
        return sampled(trial, box, [&](reference::Pixel at) { return stroke.at(at); });
    }
    if (trial.kind == Trial::Kind::Fill) {
        reference::Path closed = trial.path;
        std::ranges::for_each(closed, [](reference::Figure& figure) { figure.closed = true; });
        if (!trial.hasCurves()) {
            return polygonPixels(trial, closed, box);
        }
        return sampled(trial, box,
                       [&](reference::Pixel at) { return fillVerdict(trial, closed, at, true); });
    }
    return sampled(trial, box, [&](reference::Pixel at) { return curveVerdict(trial.path, at); });
}

/// The same drawing with no curve and no wide line, as Windows would make it.
Trial inWindowsPolygons(const Trial& trial) {
    Trial plain = trial;
    if (trial.kind == Trial::Kind::Wide) {
        plain.kind = Trial::Kind::Fill;
        plain.fillMode = FillMode::Winding;
        plain.path = reference::windows::outlineOf(trial.path, trial.wide);
    } else {
        plain.path = reference::windows::flattened(trial.path);
    }
    return plain;
}

bool readsBefore(reference::Pixel a, reference::Pixel b) {
    return std::pair(a.y, a.x) < std::pair(b.y, b.x);
}

/// The pixel below or to the right of a lit one, if the edge passes exactly halfway between them.
std::optional<reference::Pixel> tiedWith(reference::Pixel lit, const reference::Edge& edge) {
    const std::int64_t dx = std::int64_t{edge.end.x} - edge.start.x;
    const std::int64_t dy = std::int64_t{edge.end.y} - edge.start.y;
    const bool xMajor = std::abs(dx) >= std::abs(dy);
    const reference::Pixel other{lit.x + (xMajor ? 0 : 1), lit.y + (xMajor ? 1 : 0)};
    const reference::Int128 x = std::int64_t{lit.x + other.x} * 8 - edge.start.x;
    const reference::Int128 y = std::int64_t{lit.y + other.y} * 8 - edge.start.y;
    return x * dy == y * dx ? std::optional(other) : std::nullopt;
}

} // namespace

Expectation::Expectation(const Trial& trial, const DriverProfile& profile, Geometry geometry) {
    if (trial.inside) {
        addInside(trial, profile, geometry);
    } else if (geometry == Geometry::Windows &&
               (trial.kind == Trial::Kind::Wide || trial.hasCurves())) {
        *this = Expectation(inWindowsPolygons(trial), profile);
        // Windows' round caps vary a little with the join. Where there is no join, that is for the
        // joins' rule to find.
        if (trial.kind == Trial::Kind::Wide && trial.wide.cap == reference::Cap::Round &&
            trial.path.size() == 1 && edgesOf(trial.path.front()).size() == 1 &&
            !trial.hasCurves()) {
            Trial other = trial;
            other.wide.join = trial.wide.join == reference::Join::Round ? reference::Join::Bevel
                                                                        : reference::Join::Round;
            std::ranges::copy(Expectation(inWindowsPolygons(other), profile).pixels,
                              std::back_inserter(pixels));
            gather();
            for (Due& due : pixels) {
                due.ink = due.ink.count == 2 ? Writes{1, 0} : Writes{0, 1};
            }
        }
    } else if (trial.kind != Trial::Kind::Cosmetic || trial.hasCurves()) {
        pixels = byTrueShape(trial, reachOf(trial, profile));
    } else if (trial.judged == Trial::Judged::Ends) {
        pixels = sampled(trial, reachOf(trial, profile),
                         [&](reference::Pixel at) { return endsVerdict(trial.path.front(), at); });
    } else {
        addThinLines(trial, profile);
    }
}

void Expectation::addThinLines(const Trial& trial, const DriverProfile& profile) {
    const reference::Box reach = reachOf(trial, profile);
    const auto shows = [&](reference::Pixel at) {
        return reach.contains(at) && isInClip(trial, at);
    };
    const reference::CosmeticStroke stroke =
        strokeCosmetic(trial.path, trial.style, profile.steps, trial.styleState,
                       {reach.left - 1, reach.top - 1, reach.right, reach.bottom});
    std::vector<reference::Edge> edges;
    for (const reference::Figure& figure : trial.path) {
        std::ranges::copy(edgesOf(figure), std::back_inserter(edges));
    }
    const bool looseTies = trial.compatible && isInWholePixels(trial.path) && !trial.isStyled();
    for (const reference::CosmeticPixel& pixel : stroke.pixels) {
        const auto other = looseTies ? tiedWith(pixel.at, edges.at(pixel.segment)) : std::nullopt;
        if (pixel.dash && shows(pixel.at)) {
            pixels.push_back({pixel.at, other ? Writes{0, 1} : Writes{1, 0}});
        }
        if (other && shows(*other)) {
            pixels.push_back({*other, {0, 1}});
            ties.push_back({pixel.at, *other});
        }
    }
    gather();
    // A pair tells nothing if one of it is hidden, or other segments write there too.
    std::erase_if(ties, [&](const auto& pair) {
        return std::ranges::any_of(pair,
                                   [&](reference::Pixel at) {
                                       return dueAt(at).ink.count != 0 || dueAt(at).ink.spare != 1;
                                   }) ||
               !shows(pair.front());
    });
    if (trial.judged == Trial::Judged::PixelsAndState && trial.form == Trial::Form::Attrs &&
        trial.isStyled()) {
        finalState = stroke.finalState;
    }
}

/// The fill stays clear of a wide stroke. No page says whether it lies under a thin one.
void Expectation::addInside(const Trial& trial, const DriverProfile& profile, Geometry geometry) {
    Trial part = trial;
    part.inside.reset();
    pixels = Expectation(part, profile, geometry).pixels;
    part.kind = Trial::Kind::Fill;
    for (const Due& due : Expectation(part, profile, geometry).pixels) {
        pixels.push_back({due.at, {}, due.ink});
    }
    gather();
    for (Due& due : pixels) {
        if (trial.kind == Trial::Kind::Wide && due.ink.count != 0) {
            due.inside = {};
        } else if (due.ink.count + due.ink.spare != 0) {
            due.inside = {0, due.inside.count + due.inside.spare};
        }
    }
}

void Expectation::gather() {
    std::ranges::sort(pixels, readsBefore, &Due::at);
    Pixels sums;
    for (const auto& [at, ink, inside] : pixels) {
        if (sums.empty() || sums.back().at != at) {
            sums.push_back({at, {}});
        }
        Due& sum = sums.back();
        sum.ink = {sum.ink.count + ink.count, sum.ink.spare + ink.spare};
        sum.inside = {sum.inside.count + inside.count, sum.inside.spare + inside.spare};
    }
    pixels = std::move(sums);
}

Expectation::Due Expectation::dueAt(reference::Pixel pixel) const {
    const auto found = std::ranges::lower_bound(pixels, pixel, readsBefore, &Due::at);
    return found != pixels.end() && found->at == pixel ? *found : Due{pixel, {}};
}

reference::Box reachOf(const Trial& trial, const DriverProfile& profile) {
    int reach = 3;
    if (trial.kind == Trial::Kind::Wide) {
        const auto [m11, m12, m21, m22] = trial.wide.toDevice;
        const double corner =
            trial.wide.join == reference::Join::Miter ? std::max(trial.wide.miterLimit, 1.5) : 1.5;
        reach += static_cast<int>(trial.wide.width / 2 * corner *
                                  std::hypot(std::hypot(m11, m12), std::hypot(m21, m22)));
    }
    reference::Box clip{0, 0, profile.size.width, profile.size.height};
    if (!trial.clip.empty()) {
        clip = {std::ranges::min(trial.clip, {}, &reference::Box::left).left,
                std::ranges::min(trial.clip, {}, &reference::Box::top).top,
                std::ranges::max(trial.clip, {}, &reference::Box::right).right,
                std::ranges::max(trial.clip, {}, &reference::Box::bottom).bottom};
    }
    const reference::Box box = trial.bounds();
    const int left = std::max({box.left - reach, clip.left, 0});
    const int top = std::max({box.top - reach, clip.top, 0});
    const int right = std::min({box.right + reach, clip.right, profile.size.width});
    const int bottom = std::min({box.bottom + reach, clip.bottom, profile.size.height});
    return left < right && top < bottom ? reference::Box{left, top, right, bottom}
                                        : reference::Box{};
}

bool isInClip(const Trial& trial, reference::Pixel pixel) {
    return trial.clip.empty() || std::ranges::any_of(trial.clip, [&](const reference::Box& box) {
               return box.contains(pixel);
           });
}

} // namespace ddisim::kit
