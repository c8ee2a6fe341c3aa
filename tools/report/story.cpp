#include "report/story.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

namespace ddisim::explain {
namespace {

std::string_view reasonLeftOut(Facts facts) {
    if (facts[InShape]) {
        return "it is outside the clip region";
    }
    if (facts[OnLine]) {
        return "it is in a gap of the pen's style";
    }
    if (facts[LastPixel]) {
        return "it is the line's last pixel, which a line never lights";
    }
    return facts[TieLoser] ? "the line passes exactly halfway between it and its neighbour, and a "
                             "tie goes up or left"
                           : "";
}

std::string causeOfNoChange(Facts facts) {
    if (facts[NearHatch]) {
        return "The brush is a hatch, and TRANSPARENT mode leaves a hatch's gaps alone.";
    }
    return facts[NearMix] ? "Unless the mix leaves it as it was, the driver left it out."
                          : "Unless it had that colour already, the driver left it out.";
}

/// Who drew it, and why GDI chose them.
std::string rungsTaken(std::bitset<CallRecord::Drawers> drawers) {
    constexpr std::array<std::string_view, CallRecord::Drawers> kMeanings{
        "DrvLineTo took it. A solid thin line between pixel centres is offered there first.",
        "DrvStrokeAndFillPath took it. A shape with both a fill and an outline is offered there "
        "first.",
        "DrvStrokePath took it. A line is offered there first, if the driver can take its kind.",
        "DrvFillPath took it. An area is offered there first, and so is a wide line that "
        "DrvStrokePath did not take.",
        "DrvPaint took it as a clip region, since no higher rung did.",
        "DrvBitBlt took it as a rectangle with a clip region, since no higher rung did.",
        "GDI drew it on a bitmap, which DrvCopyBits then copied, since no higher rung took it.",
        "GDI drew it, since no function of the driver's took it."};
    std::string text;
    for (std::size_t drawer = 0; drawer < drawers.size(); ++drawer) {
        text += drawers[drawer] ? fmt::format(" {}", kMeanings.at(drawer)) : "";
    }
    return text;
}

} // namespace

std::string sentenceFor(Facts facts, bool sharedColors) {
    const bool due = facts[Lit] || facts[Backdrop];
    const std::string reason(reasonLeftOut(facts));
    if (!facts[Changed] && !facts[Written]) {
        if (due) {
            return "lights it by the rules, but it did not change. " + causeOfNoChange(facts);
        }
        return reason.empty() ? "" : "left it out: " + reason + ".";
    }
    const std::string deed =
        facts[Changed] ? "wrote it, and it became {}" : "wrote it, and its colour stayed the same";
    if (facts[Backdrop] && !facts[Lit]) {
        return deed + ". It is in a gap of the pen's style, which OPAQUE mode paints in the "
                      "background colour.";
    }
    if (due || !facts[Drew]) {
        return deed + ".";
    }
    if (sharedColors && !facts[Written]) {
        return "changed it to {}, though the rules do not light it. On this device a cell's four "
               "pixels share one colour.";
    }
    return deed + ", though the rules do not light it" +
           (reason.empty() ? "." : ": " + reason + ".");
}

std::vector<Patch> CallRecord::writtenAreas() const {
    std::vector<Patch> areas = layers[Written];
    if (areas.empty() && drew) {
        for (const Change& change : changes) {
            areas.push_back({change.start, {change.length, 1}});
        }
    }
    return areas;
}

std::string CallRecord::summary() const {
    const std::int64_t changed =
        std::accumulate(changes.begin(), changes.end(), std::int64_t{0},
                        [](std::int64_t sum, const Change& change) { return sum + change.length; });
    if (!drew && changed == 0) {
        return "It drew nothing.";
    }
    const std::string rung = rungsTaken(drawnBy);
    return fmt::format("It changed {} pixel(s).{}", changed,
                       drew && rung.empty() ? " No driver function drew it." : rung);
}

std::string answerFor(const Story& story, Pixel pixel) {
    std::string reasons;
    for (const CallRecord& call : story.calls) {
        Facts facts;
        for (std::size_t fact = 0; fact < call.layers.size(); ++fact) {
            facts[fact] = !call.layers.at(fact).empty();
        }
        facts[Changed] = !call.changes.empty();
        facts[Drew] = call.drew;
        if (const std::string sentence = sentenceFor(facts, story.sharedColors);
            !sentence.empty()) {
            const Color color = call.changes.empty() ? kBlack : call.changes.front().color;
            reasons += fmt::format(
                "{}: {} {}\n", call.place, call.name(),
                fmt::format(fmt::runtime(sentence), fmt::format("#{:06x}", color.toHex())));
        }
    }
    if (story.unrecordedCalls != 0) {
        reasons += fmt::format("{} later call(s) concern it too.\n", story.unrecordedCalls);
    }
    return fmt::format("Pixel ({},{}) is #{:06x}.\n{}", pixel.x, pixel.y,
                       story.last.at({0, 0}).toHex(),
                       reasons.empty() ? std::string(kUntouched) + "\n" : reasons);
}

} // namespace ddisim::explain
