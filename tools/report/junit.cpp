#include "report/results.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace ddisim {
namespace {

/// JUnit knows only of passes, failures and skips, and what was not a pass must not look like one.
std::string junitVerdictOf(const Result& result, bool fails) {
    const std::string detail = html::escaped(result.detail);
    if (fails) {
        return fmt::format("<failure message=\"{}\">{}\n{}</failure>\n", detail,
                           html::escaped(result.name), html::escaped(result.account()));
    }
    const auto skipped = [&](std::string_view kind) {
        return fmt::format("<skipped message=\"{}: {}\"/>\n", kind, detail);
    };
    switch (result.outcome) {
    case Outcome::WouldBreak:
        return skipped("would break on Windows");
    case Outcome::NotJudged:
        return skipped("not judged");
    case Outcome::NotApplicable:
        return skipped("not applicable");
    default:
        return {};
    }
}

} // namespace

std::string junitOf(const Results& results) {
    std::string cases;
    std::size_t failures = 0;
    for (const Result& result : results.list) {
        const std::size_t slash = result.name.find('/');
        const std::string group =
            slash == std::string::npos ? "" : "." + result.name.substr(0, slash);
        failures += results.fails(result) ? 1U : 0U;
        cases += fmt::format(
            "<testcase classname=\"{}\" name=\"{}\">\n{}{}</testcase>\n",
            html::escaped(result.suite + group), html::escaped(result.name.substr(slash + 1)),
            junitVerdictOf(result, results.fails(result)),
            result.drawnBy.empty() ? ""
                                   : html::element("system-out", "drawn by: " + result.drawnBy));
    }
    const std::size_t skipped = results.list.size() - failures - results.count(Outcome::Passed);
    return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<testsuite tests="{}" skipped="{}" errors="0" failures="{}" name="{}">
<properties><property name="subject" value="{}"/></properties>
{}</testsuite>
)",
                       results.list.size(), skipped, failures, results.command,
                       html::escaped(results.subject), cases);
}

} // namespace ddisim
