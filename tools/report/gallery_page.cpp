#include "report/gallery_page.hpp"

#include <fmt/format.h>

namespace ddisim {

std::string galleryPage(std::span<const html::Section> sections, std::string_view stem) {
    return html::page(
        "Gallery", "ddisim",
        {html::Verdict::Plain, fmt::format("{} samples, each on every device.", sections.size())},
        fmt::format(
            "<p>The sailboat also has a page from <a href=\"{0}-compare.html\">ddisim compare</a>, "
            "and one from <a href=\"{0}-explain.html\">ddisim explain</a>.</p>\n",
            html::escaped(stem)) +
            html::sections(sections));
}

} // namespace ddisim
