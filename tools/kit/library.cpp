// The kit's installed interface.
#include "kit/run/case_runner.hpp"
#include "support/files.hpp"

#include <ddisim/kit.hpp>
#include <fmt/format.h>

#include <algorithm>
#include <ostream>

namespace ddisim::kit {

std::vector<CaseInfo> cases() {
    std::vector<CaseInfo> list;
    for (const Case& tested : allCases()) {
        list.push_back({std::string(tested.name), std::string(tested.rule)});
    }
    return list;
}

Judgement runCase(std::string_view name, const DisplayOptions& display,
                  const CaseOptions& options) {
    const std::vector<Case> all = allCases();
    const auto tested = std::ranges::find(all, name, &Case::name);
    if (tested == all.end()) {
        throw Error(fmt::format("there is no case '{}'; kit::cases() names them", name));
    }
    if (!options.folder.empty()) {
        makeFolder(options.folder);
    }
    const Options whole{.displays = {display},
                        .seed = options.seed,
                        .timeLimit = options.timeLimit,
                        .folder = options.folder};
    CaseRunner runner(display, whole);
    runner.run({tested, 1});
    // A hazard is another case's result, but it may take this case's drawings to meet it.
    const auto broken = std::ranges::find(runner.results, Outcome::WouldBreak, &Result::outcome);
    const Result& own = runner.results.front();
    const Result& result =
        own.outcome == Outcome::Passed && broken != runner.results.end() ? *broken : own;
    static_assert(static_cast<int>(Outcome::NotApplicable) ==
                  static_cast<int>(Status::NotApplicable));
    return {static_cast<Status>(result.outcome), result.detail, result.function, result.scene};
}

std::ostream& operator<<(std::ostream& out, const CaseInfo& info) {
    return out << info.name;
}

std::ostream& operator<<(std::ostream& out, Status status) {
    constexpr std::array kWords{"passed", "failed", "would break on Windows", "not judged",
                                "not applicable"};
    return out << kWords.at(static_cast<std::size_t>(status));
}

std::ostream& operator<<(std::ostream& out, const Judgement& judgement) {
    return out << judgement.status << (judgement.function.empty() ? "" : " in ")
               << judgement.function << (judgement.detail.empty() ? "" : ": ") << judgement.detail
               << (judgement.scene.empty() ? "" : "\n") << judgement.scene;
}

} // namespace ddisim::kit
