#include "report/conform_page.hpp"

#include "report/html.hpp"
#include "support/files.hpp"

namespace ddisim {
namespace {

html::Panel panelOf(const std::string& caption, const std::filesystem::path& file) {
    const std::string content = readInput(file);
    const std::vector<std::uint8_t> png(content.begin(), content.end());
    // A PNG's width and height follow its signature and its first chunk's length and type.
    const auto sideAt = [&](std::size_t offset) {
        return png.at(offset + 2) << 8 | png.at(offset + 3);
    };
    return {caption, html::dataUrlOfPng(png), {sideAt(16), sideAt(20)}};
}

std::string htmlOf(const ConformPage::Failure& failure) {
    std::string text = html::element("h2", "Failed: " + failure.name) +
                       html::element("p", "The rule: " + failure.rule) +
                       html::element("p", "What happened: " + failure.fault);
    std::vector<html::Panel> panels;
    for (const auto& [suffix, caption] :
         {std::pair{"-expected.png", "Expected"},
          {"-actual.png", "Drawn"},
          {"-difference.png",
           "The difference: - is missing, + is extra, and a dot is the wrong colour"}}) {
        if (const std::filesystem::path file = failure.files.string() + suffix; exists(file)) {
            panels.push_back(panelOf(caption, file));
        }
    }
    text += panels.empty() ? "" : html::pictures(panels);
    if (!failure.scene.empty()) {
        text += html::element("h3", "The smallest drawing that shows it") +
                html::element("pre", failure.scene);
    }
    return text + html::element("h3", "To repeat it") + html::element("pre", failure.command);
}

} // namespace

std::string ConformPage::html() const {
    std::string body;
    for (const std::string& warning : warnings) {
        body += html::element("p", "Warning: " + warning);
    }
    for (const auto& [heading, table] : devices) {
        body += html::element("h2", heading) + html::table(table);
    }
    if (failures.size() > 1) {
        body += html::element("p", "Mend the first failure first. They go from the most basic rule "
                                   "onward, and later ones may share its cause.");
    }
    for (const Failure& failure : failures) {
        body += htmlOf(failure);
    }
    return html::page(driver, "ddisim conform",
                      {failures.empty() ? html::Verdict::Good : html::Verdict::Bad, verdict}, body);
}

} // namespace ddisim
