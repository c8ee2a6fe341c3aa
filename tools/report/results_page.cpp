#include "report/results.hpp"

#include <fmt/format.h>

namespace ddisim {
namespace {

std::string titleOf(const Result& result) {
    return fmt::format("{} on {}", result.name, result.suite);
}

std::string anchorOf(const Results& results, const Result& result) {
    return fmt::format("case-{}", &result - results.list.data());
}

std::string sectionOf(const Results& results, const Result& result) {
    const char* unfailed = result.outcome == Outcome::Passed ? "Updated" : "Would break on Windows";
    std::string text = fmt::format("<h2 id=\"{}\">{}: {}</h2>\n", anchorOf(results, result),
                                   result.outcome == Outcome::Failed ? "Failed" : unfailed,
                                   html::escaped(titleOf(result))) +
                       html::element("p", "The rule: " + result.rule) +
                       html::element("p", fmt::format("What happened{}{}: {}",
                                                      result.function.empty() ? "" : " in ",
                                                      result.function, result.detail));
    text += result.pictures.empty() ? "" : html::pictures(result.pictures);
    if (!result.scene.empty()) {
        text += html::element("h3", "The smallest drawing that shows it") +
                html::element("pre", result.scene);
    }
    return text + html::element("h3", "To repeat it") + html::element("pre", result.command);
}

/// The cases with one outcome. Those that have sections link to them, and the others say why.
std::string listOfCases(const Results& results, Outcome outcome, std::string_view heading) {
    std::string items;
    for (const Result& result : results.list) {
        if (result.outcome == outcome &&
            (outcome == Outcome::Failed || outcome == Outcome::WouldBreak)) {
            items += fmt::format("<li><a href=\"#{}\">{}</a></li>\n", anchorOf(results, result),
                                 html::escaped(titleOf(result)));
        } else if (result.outcome == outcome) {
            items += html::element("li", fmt::format("{}: {}", titleOf(result), result.detail));
        }
    }
    return items.empty() ? ""
                         : fmt::format("{}<ul>\n{}</ul>\n", html::element("h2", heading), items);
}

} // namespace

/// It opens on the failure to mend.
std::string pageOf(const Results& results) {
    std::string first;
    std::string others;
    for (const Outcome outcome : {Outcome::Failed, Outcome::WouldBreak, Outcome::Passed}) {
        for (const Result& result : results.list) {
            if (result.outcome == outcome &&
                (outcome != Outcome::Passed || !result.pictures.empty())) {
                (first.empty() && outcome != Outcome::WouldBreak ? first : others) +=
                    sectionOf(results, result);
            }
        }
    }
    std::string body = first;
    if (results.count(Outcome::Failed) > 1) {
        body += listOfCases(results, Outcome::Failed, "Every failure");
    }
    if (results.count(Outcome::Failed) > 1 && results.buildsUp) {
        body += html::element("p", "Mend the first failure first. They go from the most basic rule "
                                   "onward, and later ones may share its cause.");
    }
    body += listOfCases(results, Outcome::WouldBreak, "Would break on Windows");
    for (const auto& [heading, table] : results.tables) {
        body += html::element("h2", heading) + html::table(table);
    }
    for (const std::string& remark : results.remarks) {
        body += html::element("p", remark);
    }
    body += listOfCases(results, Outcome::NotJudged, "Not judged") +
            listOfCases(results, Outcome::NotApplicable, "Not applicable") + others +
            html::sections(results.sections);
    return html::page(results.subject, "ddisim " + results.command, results.verdict(), body);
}

} // namespace ddisim
