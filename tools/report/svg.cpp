#include "report/svg.hpp"

#include "report/html.hpp"

#include <fmt/format.h>

namespace ddisim::svg {

std::string document(double width, double height, std::string_view title, std::string_view body) {
    return fmt::format(
        R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0:g}" height="{1:g}" viewBox="0 0 {0:g} {1:g}" )"
        "font-family=\"sans-serif\" font-size=\"13\">\n{2}"
        "<rect width=\"{0:g}\" height=\"{1:g}\" fill=\"#fff\"/>\n{3}</svg>\n",
        width, height, html::element("title", title), body);
}

std::string text(double x, double y, std::string_view words, std::string_view anchor) {
    return fmt::format("<text x=\"{:g}\" y=\"{:g}\" text-anchor=\"{}\">{}</text>\n", x, y, anchor,
                       html::escaped(words));
}

} // namespace ddisim::svg
