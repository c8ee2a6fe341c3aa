#include "probe/screen_allowance.hpp"

#include "objects/pen.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace ddisim::probe {
namespace {

/// In the style {1,1}, pixel i is lit when floor(i * step / den) is even.
std::optional<int> stepThatGives(std::string_view dots, int den) {
    for (int step = 1; step <= den && !dots.empty(); ++step) {
        int i = 0;
        if (std::ranges::all_of(
                dots, [&](char dot) { return (dot == '#') == (i++ * step / den % 2 == 0); })) {
            return step;
        }
    }
    return std::nullopt;
}

bool makesCosmeticStyle(const calls::Call& call) {
    int bits = 0;
    if (const auto* pen = std::get_if<calls::CreatePen>(&call)) {
        bits = std::get<0>(pen->arguments).bits;
    } else if (const auto* extended = std::get_if<calls::ExtCreatePen>(&call)) {
        bits = std::get<0>(extended->arguments).bits;
    }
    const auto style = static_cast<PenStyle>(bits & kPenStyleMask);
    return (bits & kPenTypeMask) == 0 && style != PenStyle::Solid && style != PenStyle::Null &&
           style != PenStyle::InsideFrame && style != PenStyle::Alternate;
}

/// Whether it names a colour that a palette may lack.
bool hasColors(const calls::Call& call) {
    const auto isColored = []<class Value>(const Value& value) {
        if constexpr (std::is_same_v<Value, calls::PenPaint>) {
            return value.color && value.color != kBlack && value.color != kWhite;
        } else if constexpr (std::is_same_v<Value, Color>) {
            return value != kBlack && value != kWhite;
        }
        return false;
    };
    return std::visit(
        [&](const auto& one) {
            return std::apply([&](const auto&... values) { return (isColored(values) || ...); },
                              one.arguments);
        },
        call);
}

} // namespace

ScreenAllowance::ScreenAllowance(const Record& record) : isOfScreen_(record.isOfScreen) {
    if (!isOfScreen_) {
        return;
    }
    const auto cap = [&](std::string_view name, int usual) -> std::int64_t {
        const auto found = record.caps.find(name);
        return found == record.caps.end() ? usual : found->second;
    };
    depth_ = cap("BITSPIXEL", 32) * cap("PLANES", 1);
    knowsSteps_ = !record.dotsAcross.empty() && !record.dotsDown.empty();
    for (int den = 1; den <= 128 && !steps_; ++den) {
        const std::optional<int> x = stepThatGives(record.dotsAcross, den);
        const std::optional<int> y = stepThatGives(record.dotsDown, den);
        steps_ = x && y ? std::optional(StyleSteps{*x, *y, den}) : std::nullopt;
    }
}

DisplayOptions ScreenAllowance::displayFor(Size size) const {
    if (!steps_) {
        return {.size = size};
    }
    return {.device = "custom", .size = size, .depth = 32, .styleSteps = steps_};
}

Picture ScreenAllowance::comparable(Picture picture) const {
    const std::uint32_t mask = depth_ >= 24 ? 0xFFFFFF : (depth_ > 8 ? 0xF8F8F8 : 0xC0C0C0);
    for (int y = 0; y < picture.size().height && depth_ < 24; ++y) {
        for (Color& color : picture.row(y)) {
            const std::uint32_t kept = color.toHex() & mask;
            color = kept == mask ? kWhite : Color::hex(kept);
        }
    }
    return picture;
}

std::string ScreenAllowance::whyNotJudged(const ProbeDrawing& drawing) const {
    if (depth_ <= 8 && std::ranges::any_of(drawing.calls, hasColors)) {
        return "it has colours, and the screen has a palette";
    }
    if (!knowsSteps_ && std::ranges::any_of(drawing.calls, makesCosmeticStyle)) {
        return "it has a styled pen, and the screen's style steps were not measured";
    }
    return {};
}

std::string ScreenAllowance::account() const {
    if (!isOfScreen_) {
        return {};
    }
    return fmt::format(
        "The screen has {} bits a pixel. {}", depth_,
        steps_ ? fmt::format("Its style steps are {}, {}, {}.", steps_->x, steps_->y, steps_->den)
               : "No style steps were found that give its dashes.");
}

} // namespace ddisim::probe
