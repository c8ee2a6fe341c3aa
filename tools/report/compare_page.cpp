#include "report/compare_page.hpp"

#include <fmt/format.h>

namespace ddisim {
namespace {

std::string htmlOf(std::span<const Section> sections) {
    std::string text;
    for (const Section& section : sections) {
        text += html::element("h2", section.title) +
                (section.note.empty() ? "" : html::element("p", section.note)) +
                html::pictures(section.panels);
    }
    return text;
}

} // namespace

std::string comparisonPage(std::string_view title, const html::Verdict& verdict, const Table& table,
                           std::span<const Section> sections) {
    return html::page(
        title, "ddisim compare", verdict,
        html::table(table) +
            html::element("p", "Each picture is compared with the first of its device. In a "
                               "picture of differences, pixels that agree are pale. The others are "
                               "missing (red), extra (blue) or recoloured (amber), and where there "
                               "are several kinds, each is also shown alone.") +
            htmlOf(sections));
}

std::string galleryPage(std::span<const Section> sections, std::string_view stem) {
    return html::page(
        "Gallery", "ddisim",
        {html::Verdict::Plain, fmt::format("{} samples, each on every device.", sections.size())},
        fmt::format(
            "<p>The sailboat also has a page from <a href=\"{0}-compare.html\">ddisim compare</a>, "
            "and one from <a href=\"{0}-explain.html\">ddisim explain</a>.</p>\n",
            html::escaped(stem)) +
            htmlOf(sections));
}

} // namespace ddisim
