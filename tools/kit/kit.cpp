#include "kit/kit.hpp"

#include "kit/run/pictures.hpp"
#include "kit/run/summary.hpp"
#include "support/files.hpp"

#include <algorithm>

namespace ddisim::kit {

Report run(const Options& options) {
    const std::vector<Case> cases = casesMatching(options.filter);
    std::vector<CaseRunner> runners;
    for (const DisplayOptions& display : options.displays) {
        const auto isOnIt = [&](const CaseRunner& runner) {
            return runner.display().device == display.device;
        };
        if (std::ranges::none_of(runners, isOnIt)) {
            runners.emplace_back(display, options);
        }
    }
    makeFolder(options.folder);
    Report report;
    for (CaseRunner& runner : runners) {
        runner.run(cases);
        for (const CaseResult& result : runner.results) {
            report.replay = report.replay ? report.replay : result.replay;
        }
    }
    if (options.progress) {
        options.progress({});
    }
    const Results results = resultsOf(runners, options);
    writeReport(results, options.folder);
    report.passed = results.passed();
    report.summary = summaryOf(runners, results, options.folder);
    return report;
}

void clearReport(const std::filesystem::path& folder) {
    std::error_code ignored;
    if (!std::filesystem::is_directory(folder, ignored)) {
        return;
    }
    removeReport("conform", folder);
    for (const DeviceInfo& device : namedDevices()) {
        for (const Case& tested : allCases()) {
            const std::string name = (folder / tested.fileStem(device.name)).string();
            for (const char* suffix : kPictureSuffixes) {
                std::filesystem::remove(name + suffix, ignored);
            }
            std::filesystem::remove(name + ".gdi", ignored);
        }
    }
}

} // namespace ddisim::kit
