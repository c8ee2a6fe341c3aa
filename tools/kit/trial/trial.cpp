#include "kit/trial/trial.hpp"

#include "context/context.hpp"
#include "engine/describe.hpp"
#include "kit/trial/trial_calls.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

namespace ddisim::kit {
namespace {

/// The result points into `style`.
LINEATTRS attrsOf(const Trial& trial, std::vector<FLOAT_LONG>& style) {
    LINEATTRS attrs{};
    if (trial.kind == Trial::Kind::Cosmetic) {
        attrs.fl =
            (trial.style.alternate ? LA_ALTERNATE : 0U) | (trial.style.startGap ? LA_STARTGAP : 0U);
        attrs.elWidth.l = 1;
        attrs.elStyleState.l = static_cast<LONG>(trial.styleState);
        std::ranges::transform(trial.style.lengths, std::back_inserter(style),
                               [](int length) { return FLOAT_LONG{.l = length}; });
    } else {
        const reference::WidePen& pen = trial.wide;
        const auto real = [](double value) { return FLOAT_LONG{.e = static_cast<FLOATL>(value)}; };
        attrs = {LA_GEOMETRIC | (pen.startGap ? LA_STARTGAP : 0U),
                 static_cast<ULONG>(pen.join),
                 static_cast<ULONG>(pen.cap),
                 real(pen.width),
                 real(pen.miterLimit).e,
                 0,
                 nullptr,
                 real(pen.phase)};
        std::ranges::transform(pen.lengths, std::back_inserter(style), real);
    }
    if (!style.empty()) {
        attrs.fl |= LA_STYLED;
        attrs.cstyle = static_cast<ULONG>(style.size());
        attrs.pstyle = style.data();
    }
    return attrs;
}

/// The pattern is the source, and the mix treats that as its pen.
void bltPattern(const Trial& trial, DeviceContext& dc) {
    Context& context = Context::of(dc);
    const Screen& screen = context.display.screen();
    const auto [left, top, right, bottom] = trial.bounds();
    std::vector<ColorValue> values;
    for (int y = top; y < bottom; ++y) {
        for (int x = left; x < right; ++x) {
            values.push_back(screen.valueOf(trial.isPaperAt({x, y}) ? trial.paper : trial.ink));
        }
    }
    Region clip(trial.clip.empty() ? Rect::of(dc.size()) : Rect{});
    for (const reference::Box& box : trial.clip) {
        clip.combine(RegionOp::Or, Rect{box.left, box.top, box.right, box.bottom}.intersected(
                                       Rect::of(dc.size())));
    }
    BrushObject unused;
    const BitmapView source{reinterpret_cast<std::uint8_t*>(values.data()),
                            std::ptrdiff_t{4} * (right - left),
                            32,
                            {right - left, bottom - top}};
    context.ladder.blt(source, {left, top},
                       static_cast<Rop3>((static_cast<unsigned>(trial.rop) - 1) * 0x11),
                       {&unused, {}, 0, {&clip, clip.bounds()}});
}

} // namespace

bool Trial::isPaperAt(reference::Pixel pixel) const {
    const auto& [width, rows, origin] = pattern;
    if (rows.empty()) {
        return false;
    }
    const auto wrapped = [](int value, int period) { return (value % period + period) % period; };
    const int row = wrapped(pixel.y - origin.y, static_cast<int>(rows.size()));
    const int bit = width - 1 - wrapped(pixel.x - origin.x, width);
    return (rows[static_cast<std::size_t>(row)] >> bit & 1) != 0;
}

bool Trial::hasCurves() const {
    return std::ranges::any_of(path, [](const reference::Figure& figure) {
        return std::ranges::any_of(figure.segments, [](const reference::Segment& segment) {
            return segment.controls.has_value();
        });
    });
}

bool Trial::suitsLineTo() const {
    return kind == Kind::Cosmetic && (form == Form::Path || form == Form::Calls) && !inside &&
           !isStyled() && !hasCurves() && isInWholePixels(path);
}

reference::Box Trial::bounds() const {
    const reference::Fix start = path.empty() ? reference::Fix{} : path.front().start;
    reference::Box box{start.x, start.y, start.x, start.y};
    forEachPoint(path, [&](reference::Fix point) {
        box = {std::min(box.left, point.x), std::min(box.top, point.y),
               std::max(box.right, point.x), std::max(box.bottom, point.y)};
    });
    return {box.left >> 4, box.top >> 4, box.right >> 4, box.bottom >> 4};
}

std::int64_t Trial::length() const {
    std::int64_t sum = 0;
    for (const reference::Figure& figure : path) {
        for (const auto& [start, end, controls] : edgesOf(figure)) {
            sum += std::max(std::abs(std::int64_t{end.x} - start.x),
                            std::abs(std::int64_t{end.y} - start.y));
        }
    }
    return sum / reference::kFixPerPixel;
}

std::string Trial::scene() const {
    std::vector<calls::Call> list = callsOf(*this);
    list.insert(list.begin(), calls::Clear{background});
    std::string text = calls::sceneOf(list);
    if (form == Form::Bitmap) {
        text += "// No scene can say the rest: a blt of a bitmap\n";
    } else if (form == Form::Attrs) {
        std::vector<FLOAT_LONG> lengths;
        text += fmt::format("// No scene can say the rest: strokePath() with {}\n",
                            describe(attrsOf(*this, lengths)));
    }
    return text;
}

std::uint32_t Trial::drawOn(DeviceContext& dc) const {
    std::vector<FLOAT_LONG> lengths;
    LINEATTRS attrs = attrsOf(*this, lengths);
    const FreshState fresh(dc);
    for (const calls::Call& call : callsOf(*this)) {
        calls::make(call, dc);
    }
    if (form == Form::Bitmap) {
        bltPattern(*this, dc);
    } else if (form == Form::Attrs) {
        dc.strokePath(attrs);
    }
    return static_cast<std::uint32_t>(attrs.elStyleState.l);
}

bool isInWholePixels(const reference::Path& path) {
    int bits = 0;
    forEachPoint(path, [&](reference::Fix point) { bits |= point.x | point.y; });
    return bits % reference::kFixPerPixel == 0;
}

bool isPlain(reference::Fix from, reference::Fix to) {
    const std::int64_t across = std::abs(std::int64_t{to.x} - from.x);
    const std::int64_t down = std::abs(std::int64_t{to.y} - from.y);
    return (from.x | from.y | to.x | to.y) % reference::kFixPerPixel == 0 &&
           (from == to || std::max(across, down) / std::gcd(across, down) % 2 == 1);
}

bool isPlain(const reference::Path& path) {
    return std::ranges::all_of(path, [](const reference::Figure& figure) {
        return std::ranges::all_of(edgesOf(figure), [](const reference::Edge& edge) {
            return !edge.controls && isPlain(edge.start, edge.end);
        });
    });
}

} // namespace ddisim::kit
