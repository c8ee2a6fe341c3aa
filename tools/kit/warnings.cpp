#include "kit/warnings.hpp"

#include <fmt/format.h>

namespace ddisim::kit {
namespace {

/// By Offer: the function, and what it is offered.
constexpr auto kOffers = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"DrvStrokePath", "solid cosmetic line"},
    {"DrvStrokePath", "styled cosmetic line"},
    {"DrvStrokePath", "wide line"},
    {"DrvLineTo", "line"},
    {"DrvFillPath", "fill"},
    {"DrvPaint", "region"},
});

} // namespace

std::vector<std::string> warningsAbout(const DriverProfile& profile, std::string_view device,
                                       const CallTally& tally) {
    std::vector<std::string> warnings;
    if (profile.drawsOnOwnBitmap && device != "dib") {
        warnings.push_back(fmt::format("The driver draws on its own bitmap, so --device {0} gave "
                                       "it only a size, and nothing was drawn on the {0}.",
                                       device));
    }
    for (const std::string_view function : profile.unhooked) {
        if (!function.empty()) {
            warnings.push_back(fmt::format("{} is in the driver's table but its HOOK_ flag is not "
                                           "set, so it was never called.",
                                           function));
        }
    }
    if (profile.hooksFillPath && !profile.fillsAlternate && !profile.fillsWinding) {
        warnings.emplace_back("DrvFillPath is hooked without GCAPS_ALTERNATEFILL or "
                              "GCAPS_WINDINGFILL, so it was never called.");
    }
    for (std::size_t i = 0; i < kOffers.size(); ++i) {
        const auto& [function, what] = kOffers[i];
        const Answers& answers = tally.answers.at(i);
        if (answers.count() == 0 || answers.drawn != 0 || tally.died) {
            continue;
        }
        if (answers.passedOn == 0) {
            warnings.push_back(fmt::format("{} declined every {}, so no pixel of those is its own.",
                                           function, what));
        } else if (tally.total().drawn != 0) { // The summary speaks of a driver that draws nothing.
            warnings.push_back(fmt::format(
                "{} left every {} to GDI, so no pixel of those is its own.", function, what));
        }
    }
    if (tally.undrawn != 0) {
        warnings.emplace_back(
            "The driver declined some fills or wide lines, and GDI cannot draw on its surface. "
            "They were not judged, and `ddisim render` refuses them.");
    }
    return warnings;
}

} // namespace ddisim::kit
