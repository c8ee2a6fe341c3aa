#include "kit/expectation.hpp"

#include "reference/fill.hpp"
#include "reference/windows.hpp"

#include <algorithm>
#include <cmath>

namespace ddisim::kit {
namespace {

using reference::Verdict;

/// The rule's 1/8 pixel, and a little for the reference's own error.
constexpr double kMargin = 0.135;

/// The part of the surface that a trial of an area or a curve can reach.
reference::Box boxAround(const Trial& trial, const DriverProfile& profile) {
    int reach = 2;
    if (trial.kind == Trial::Kind::Wide) {
        const auto [m11, m12, m21, m22] = trial.wide.toDevice;
        const double corner =
            trial.wide.join == reference::Join::Miter ? std::max(trial.wide.miterLimit, 1.5) : 1.5;
        reach += static_cast<int>(trial.wide.width / 2 * corner *
                                  std::hypot(std::hypot(m11, m12), std::hypot(m21, m22)));
    }
    reference::Box box{profile.size.width, profile.size.height, 0, 0};
    forEachPoint(trial.path, [&](reference::Fix point) {
        box = {std::min(box.left, point.x / 16 - reach), std::min(box.top, point.y / 16 - reach),
               std::max(box.right, point.x / 16 + reach),
               std::max(box.bottom, point.y / 16 + reach)};
    });
    if (trial.clip.size() == 1) {
        const reference::Box& clip = trial.clip.front();
        box = {std::max(box.left, clip.left), std::max(box.top, clip.top),
               std::min(box.right, clip.right), std::min(box.bottom, clip.bottom)};
    }
    const int left = std::max(box.left, 0);
    const int top = std::max(box.top, 0);
    return {left, top, std::max(std::min(box.right, profile.size.width), left),
            std::max(std::min(box.bottom, profile.size.height), top)};
}

Verdict fillVerdict(const Trial& trial, const reference::Path& closed, reference::Pixel pixel) {
    if (trial.hasCurves() && distanceToPath(closed, pixel) <= kMargin) {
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

using Pixels = decltype(Expectation::pixels);

/// Asks for a verdict on each pixel of the box.
template <class VerdictAt>
Pixels sampled(const Trial& trial, const reference::Box& box, VerdictAt&& verdictAt) {
    Pixels pixels;
    for (reference::Pixel at{box.left, box.top}; at.y < box.bottom; at = {box.left, at.y + 1}) {
        for (; at.x < box.right; ++at.x) {
            if (const Verdict verdict = verdictAt(at);
                verdict != Verdict::Outside && isInClip(trial, at)) {
                pixels[at] = {1, verdict == Verdict::Margin};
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

/// Wide lines, fills and curves, by their true shape.
Pixels byTrueShape(const Trial& trial, const reference::Box& box) {
    if (trial.kind == Trial::Kind::Wide) {
        const reference::WideStroke stroke(trial.path, trial.wide, box);
        return sampled(trial, box, [&](reference::Pixel at) { return stroke.at(at); });
    }
    if (trial.kind == Trial::Kind::Fill) {
        reference::Path closed = trial.path;
        std::ranges::for_each(closed, [](reference::Figure& figure) { figure.closed = true; });
        return sampled(trial, box,
                       [&](reference::Pixel at) { return fillVerdict(trial, closed, at); });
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

void allowEither(Pixels& pixels, const Pixels& others) {
    for (auto& [pixel, writes] : pixels) {
        writes.optional = !others.contains(pixel);
    }
    for (const auto& [pixel, writes] : others) {
        pixels.try_emplace(pixel, Expectation::Writes{1, true});
    }
}

} // namespace

Expectation::Expectation(const Trial& trial, const DriverProfile& profile, Geometry geometry) {
    if (geometry == Geometry::Windows && (trial.kind == Trial::Kind::Wide || trial.hasCurves())) {
        *this = Expectation(inWindowsPolygons(trial), profile);
        // Windows' round caps vary a little with the join. Where there is no join, that is for the
        // joins' rule to find.
        if (trial.kind == Trial::Kind::Wide && trial.wide.cap == reference::Cap::Round &&
            trial.path.size() == 1 && edgesOf(trial.path.front()).size() == 1 &&
            !trial.hasCurves()) {
            Trial other = trial;
            other.wide.join = trial.wide.join == reference::Join::Round ? reference::Join::Bevel
                                                                        : reference::Join::Round;
            allowEither(pixels, Expectation(inWindowsPolygons(other), profile).pixels);
        }
        return;
    }
    if (trial.kind != Trial::Kind::Cosmetic || trial.hasCurves()) {
        pixels = byTrueShape(trial, boxAround(trial, profile));
        return;
    }
    if (trial.judged == Trial::Judged::Ends) {
        pixels = sampled(trial, boxAround(trial, profile),
                         [&](reference::Pixel at) { return endsVerdict(trial.path.front(), at); });
        return;
    }
    const reference::CosmeticStroke stroke =
        strokeCosmetic(trial.path, trial.style, profile.steps, trial.styleState,
                       {0, 0, profile.size.width, profile.size.height});
    for (const reference::CosmeticPixel& pixel : stroke.pixels) {
        if (pixel.dash && isInClip(trial, pixel.at)) {
            ++pixels[pixel.at].count;
        }
    }
    if (trial.judged == Trial::Judged::PixelsAndState && trial.form == Trial::Form::Attrs &&
        trial.isStyled()) {
        finalState = stroke.finalState;
    }
}

bool isInClip(const Trial& trial, reference::Pixel pixel) {
    return trial.clip.empty() || std::ranges::any_of(trial.clip, [&](const reference::Box& box) {
               return box.contains(pixel);
           });
}

Color inkAt(const Trial& trial, reference::Pixel pixel) {
    const auto& [width, rows, origin] = trial.pattern;
    if (rows.empty()) {
        return trial.ink;
    }
    const auto wrapped = [](int value, int period) { return (value % period + period) % period; };
    const int row = wrapped(pixel.y - origin.y, static_cast<int>(rows.size()));
    const int bit = width - 1 - wrapped(pixel.x - origin.x, width);
    return (rows[static_cast<std::size_t>(row)] >> bit & 1) == 0 ? trial.ink : trial.paper;
}

} // namespace ddisim::kit
