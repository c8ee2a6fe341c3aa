// TrialJudge: the rules that are not about a drawing.

#include "device/colors.hpp"
#include "kit/judge/trial_judge.hpp"

namespace ddisim::kit {
namespace {

std::optional<Failure> lifeCycleFailure(const std::string& complaint) {
    return complaint.empty() ? std::nullopt : std::optional(Failure{Fault::LifeCycle, complaint});
}

} // namespace

std::optional<Failure> TrialJudge::switchMode() {
    try {
        const bool hadItsColors = !checkPalette();
        tally_.keptMode += display_.switchModeOffAndOn() ? 0 : 1;
        std::optional<Failure> failure = hadItsColors ? checkPalette() : std::nullopt;
        if (failure) {
            failure->function = "DrvAssertMode";
        }
        return failure;
    } catch (const Error& error) {
        Failure failure = halt().value_or(Failure{Fault::LifeCycle, error.what()});
        failure.function = "DrvAssertMode";
        return failure;
    }
}

/// A driver may tune the card's colours, so only a channel that is out by half its range is wrong.
std::optional<Failure> TrialJudge::checkPalette() {
    const Screen& screen = display_.screen();
    for (const COLORREF entry : display_.cardsPalette()) {
        const Color given = colorOfRef(entry);
        const Color shown = screen.colorOf(screen.valueOf(given));
        if (std::max({std::abs(shown.red - given.red), std::abs(shown.green - given.green),
                      std::abs(shown.blue - given.blue)}) > 128) {
            return lifeCycleFailure(fmt::format("its palette's #{:06x} is shown as #{:06x}",
                                                given.toHex(), shown.toHex()));
        }
    }
    return std::nullopt;
}

std::optional<Failure> TrialJudge::checkShutDown() {
    const std::string complaint = display_.shutDown();
    return halt() ? halt() : lifeCycleFailure(complaint);
}

} // namespace ddisim::kit
