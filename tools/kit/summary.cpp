#include "kit/summary.hpp"

namespace ddisim::kit {
namespace {

/// The results of several cases together.
struct Count {
    int passed = 0;
    int failed = 0;
    int skipped = 0;
    int drawnByDriver = 0;
    std::string failures;
    std::map<std::string_view, int> drawnBy;

    void add(const CaseResult& result) {
        if (result.skipped) {
            ++skipped;
            return;
        }
        ++(result.failure ? failed : passed);
        drawnByDriver += result.tally.drawnByDriver;
        ++drawnBy[result.drawnBy()];
        if (result.failure) {
            failures.append(" ").append(result.tested.name);
        }
    }

    [[nodiscard]] std::string drawers() const {
        std::string text;
        for (const auto& [who, cases] : drawnBy) {
            text += fmt::format("{}{}{}", text.empty() ? "" : "; ", who,
                                drawnBy.size() == 1 ? "" : fmt::format(" ({})", cases));
        }
        return text.empty() ? "not offered by the driver" : text;
    }
};

std::string tableOf(const Inquiry& inquiry) {
    std::vector<std::pair<std::string_view, Count>> groups;
    for (const CaseResult& result : inquiry.results) {
        const auto group = std::ranges::find(groups, result.tested.group(),
                                             [](const auto& named) { return named.first; });
        (group != groups.end() ? *group : groups.emplace_back(result.tested.group(), Count()))
            .second.add(result);
    }
    std::string text = fmt::format("  {:<11}{:>7}  drawn by\n", "rules", "passed");
    for (const auto& [name, count] : groups) {
        text += fmt::format("  {:<11}{:>7}  {}{}{}\n", name,
                            fmt::format("{}/{}", count.passed, count.passed + count.failed),
                            count.drawers(), count.failed == 0 ? "" : "   FAILED:", count.failures);
    }
    return text;
}

std::string headingOf(const Inquiry& inquiry) {
    const Target& target = inquiry.probe().target;
    std::string text = fmt::format("{} on {}", inquiry.display().driver, inquiry.display().device);
    if (inquiry.probe().enabled) {
        text += fmt::format(" ({}x{}, {}, style steps {}, {}, {})", target.size.width,
                            target.size.height,
                            target.device ? "opaque" : fmt::format("{}-bit", target.depth),
                            target.steps.x, target.steps.y, target.steps.den);
    }
    return text;
}

} // namespace

Report summarise(std::span<const Inquiry> inquiries, const Options& options) {
    std::string text;
    std::string firstFailure;
    Count total;
    for (const Inquiry& inquiry : inquiries) {
        Count count;
        for (const CaseResult& result : inquiry.results) {
            count.add(result);
            total.add(result);
            if (result.failure && firstFailure.empty()) {
                firstFailure = fmt::format("\nFAILED {} on {}\n{}", result.tested.name,
                                           inquiry.display().device, result.account());
            }
        }
        // To fit on a screen, several devices get a line each.
        text += inquiries.size() == 1
                    ? fmt::format("{}\n{}", headingOf(inquiry), tableOf(inquiry))
                    : fmt::format("{}: {}/{} passed, drawn by {}{}{}\n", headingOf(inquiry),
                                  count.passed, count.passed + count.failed, count.drawers(),
                                  count.failed == 0 ? "" : "\n  FAILED:", count.failures);
    }
    text += firstFailure;
    if (total.failed > 1) {
        text += "Mend that first: the cases go from the most basic rule onward, and later ones may "
                "share its cause.\n";
    }
    if (total.failed == 0 && total.passed != 0 && total.drawnByDriver == 0) {
        text += "\nThe driver's own code drew none of this, so these passes say little about it.\n";
    }
    text += fmt::format("\nEach case is in {}.\n{} passed, {} failed, {} skipped\n",
                        (options.folder / "junit.xml").string(), total.passed, total.failed,
                        total.skipped);
    return {total.failed == 0, text};
}

} // namespace ddisim::kit
