#include "cli/commands.hpp"
#include "cli/log.hpp"
#include "kit/kit.hpp"
#include "report/table.hpp"
#include "support/files.hpp"

#include <fstream>

namespace ddisim::cli {
namespace {

/// Another tracer, such as strace, would not want to be left with a crash or a hang.
bool isUnderDebugger() {
    std::ifstream status("/proc/self/status");
    std::string word;
    while (status >> word && word != "TracerPid:") {
    }
    std::string tracer;
    status >> word;
    std::ifstream("/proc/" + word + "/comm") >> tracer;
    return tracer.starts_with("gdb") || tracer.starts_with("lldb");
}

} // namespace

ExitStatus conform(const CommandOptions& choices, const KitChoices& kit) {
    if (kit.list) {
        Table table{{"case", "rule"}};
        for (const auto& [name, rule] : kit::cases()) {
            table.push_back({name, rule});
        }
        writeWhole("-", textOf(table));
        return Success;
    }
    // First of all, so that no old report can be taken for that of a run which never ended.
    kit::clearReport(choices.output);
    const kit::Report report = kit::run({choices.displays(), kit.filter, kit.seed, kit.seeds,
                                         kit.timeLimit, kit.strict, choices.output, logProgress});
    writeWhole("-", report.summary);
    if (report.replay && isUnderDebugger()) {
        logNote(
            "A debugger is attached, so what went wrong first is now drawn again in this process.");
        report.replay();
    }
    return report.passed ? Success : CheckFailed;
}

} // namespace ddisim::cli
