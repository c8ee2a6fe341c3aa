#include "cli/commands.hpp"
#include "cli/log.hpp"
#include "kit/kit.hpp"
#include "report/table.hpp"
#include "support/files.hpp"

namespace ddisim::cli {

ExitStatus conform(const CommandOptions& choices, const KitChoices& kit) {
    if (kit.list) {
        Table table{{"case", "rule"}};
        for (const auto& [name, rule] : kit::listCases()) {
            table.push_back({std::string(name), std::string(rule)});
        }
        writeWhole("-", textOf(table));
        return Success;
    }
    const kit::Report report = kit::run(
        {choices.displays(), kit.filter, kit.seed, kit.timeLimit, choices.output, logProgress});
    writeWhole("-", report.summary);
    return report.passed ? Success : CheckFailed;
}

} // namespace ddisim::cli
