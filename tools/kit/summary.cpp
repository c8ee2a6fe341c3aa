#include "kit/summary.hpp"

#include "kit/warnings.hpp"
#include "report/conform_page.hpp"
#include "support/files.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace ddisim::kit {
namespace {

/// The results of several cases together.
struct ResultCount {
    int passed = 0;
    int failed = 0;
    int skipped = 0;
    CallTally tally;
    std::string failures;
    std::map<std::string_view, int> drawnBy;

    void add(const CaseResult& result) {
        if (result.skipped) {
            ++skipped;
            return;
        }
        ++(result.failure ? failed : passed);
        tally += result.tally;
        ++drawnBy[result.tally.drawnBy()];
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

std::vector<std::pair<std::string_view, ResultCount>> groupsOf(const CaseRunner& runner) {
    std::vector<std::pair<std::string_view, ResultCount>> groups;
    for (const CaseResult& result : runner.results) {
        const auto group = std::ranges::find(groups, result.tested.group(),
                                             [](const auto& named) { return named.first; });
        (group != groups.end() ? *group : groups.emplace_back(result.tested.group(), ResultCount()))
            .second.add(result);
    }
    return groups;
}

std::string tableOf(const CaseRunner& runner) {
    std::string text = fmt::format("  {:<11}{:>7}  drawn by\n", "rules", "passed");
    for (const auto& [name, count] : groupsOf(runner)) {
        text += fmt::format("  {:<11}{:>7}  {}{}{}\n", name,
                            fmt::format("{}/{}", count.passed, count.passed + count.failed),
                            count.drawers(), count.failed == 0 ? "" : "   FAILED:", count.failures);
    }
    return text;
}

std::string headingOf(const CaseRunner& runner) {
    const DriverProfile& profile = runner.probe().profile;
    std::string text = fmt::format("{} on {}", runner.display().driver, runner.display().device);
    if (runner.probe().enabled) {
        text += fmt::format(" ({}x{}, {}, style steps {}, {}, {})", profile.size.width,
                            profile.size.height,
                            profile.opaque ? "opaque" : fmt::format("{}-bit", profile.depth),
                            profile.steps.x, profile.steps.y, profile.steps.den);
    }
    return text;
}

void addToPage(const CaseRunner& runner, ConformPage& page) {
    Table table{{"rules", "passed", "drawn by", "failed"}};
    for (const auto& [name, count] : groupsOf(runner)) {
        table.push_back({std::string(name),
                         fmt::format("{}/{}", count.passed, count.passed + count.failed),
                         count.drawers(), count.failed == 0 ? "none" : count.failures.substr(1)});
    }
    page.devices.emplace_back(headingOf(runner), table);
    for (const CaseResult& result : runner.results) {
        if (result.failure) {
            const std::string function = result.failure->function.empty()
                                             ? ""
                                             : fmt::format("In {}: ", result.failure->function);
            page.failures.push_back(
                {fmt::format("{} on {}", result.tested.name, runner.display().device),
                 std::string(result.tested.rule), function + result.failure->detail, result.scene,
                 result.command, result.files});
        }
    }
}

} // namespace

Report summarise(std::span<const CaseRunner> runners, const Options& options) {
    std::string text;
    std::string firstFailure;
    std::vector<std::string> warnings;
    ResultCount total;
    ConformPage page;
    for (const CaseRunner& runner : runners) {
        addToPage(runner, page);
        ResultCount count;
        for (const CaseResult& result : runner.results) {
            count.add(result);
            total.add(result);
            if (result.failure && firstFailure.empty()) {
                firstFailure = fmt::format("\nFAILED {} on {}\n{}", result.tested.name,
                                           runner.display().device, result.account());
            }
        }
        for (const std::string& warning :
             warningsAbout(runner.probe().profile, runner.display().device, count.tally)) {
            if (std::ranges::find(warnings, warning) == warnings.end()) {
                warnings.push_back(warning);
            }
        }
        // To fit on a screen, several devices get a line each.
        text += runners.size() == 1
                    ? fmt::format("{}\n{}", headingOf(runner), tableOf(runner))
                    : fmt::format("{}: {}/{} passed, drawn by {}{}{}\n", headingOf(runner),
                                  count.passed, count.passed + count.failed, count.drawers(),
                                  count.failed == 0 ? "" : "\n  FAILED:", count.failures);
    }
    const std::string geometry(total.tally.ownGeometry());
    text += (geometry.empty() ? "" : geometry + "\n") + firstFailure;
    if (total.failed > 1) {
        text += "Mend that first: the cases go from the most basic rule onward, and later ones may "
                "share its cause.\n";
    }
    if (total.failed == 0 && total.passed != 0 && total.tally.total().drawn == 0) {
        warnings.emplace_back(
            "The driver's own code drew none of this, so these passes say little about it.");
    }
    if (!warnings.empty()) {
        text += fmt::format("\nWarning: {}\n", fmt::join(warnings, "\nWarning: "));
    }
    const std::string counts =
        fmt::format("{} passed, {} failed, {} skipped", total.passed, total.failed, total.skipped);
    page.driver = runners.front().display().driver;
    page.verdict = fmt::format("The driver {}: {}. {}", total.failed == 0 ? "passes" : "fails",
                               counts, geometry);
    page.warnings = warnings;
    writeWhole(options.folder / "index.html", page.html());
    text += fmt::format("\nEach case is in {}, and the report is {}.\n{}\n",
                        (options.folder / "junit.xml").string(),
                        (options.folder / "index.html").string(), counts);
    return {total.failed == 0, text};
}

} // namespace ddisim::kit
