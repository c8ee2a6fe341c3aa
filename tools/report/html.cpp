#include "report/html.hpp"

#include "assets.hpp"
#include "report/users_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace ddisim::html {

std::string escaped(std::string_view text) {
    std::string html;
    for (const char c : printable(text)) {
        constexpr std::string_view kSpecial = "&<>\"'";
        constexpr std::array kEntities{"&amp;", "&lt;", "&gt;", "&quot;", "&#39;"};
        const std::size_t which = kSpecial.find(c);
        html += which == std::string_view::npos ? std::string_view(&c, 1) : kEntities.at(which);
    }
    return html;
}

std::string dataUrlOfPng(std::span<const std::uint8_t> bytes) {
    constexpr std::string_view kDigits =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::string text = "data:image/png;base64,";
    for (std::size_t at = 0; at < bytes.size(); at += 3) {
        const std::size_t count = std::min<std::size_t>(3, bytes.size() - at);
        std::uint32_t group = 0;
        for (std::size_t i = 0; i < 3; ++i) {
            group = group << 8 | (i < count ? bytes[at + i] : 0U);
        }
        for (std::size_t i = 0; i < 4; ++i) {
            text += i <= count ? kDigits[group >> (18 - 6 * i) & 63] : '=';
        }
    }
    return text;
}

std::string element(std::string_view name, std::string_view text) {
    return fmt::format("<{0}>{1}</{0}>\n", name, escaped(text));
}

std::string pictures(std::span<const Panel> panels) {
    std::string html = "<div class=\"pictures\">\n";
    for (const Panel& panel : panels) {
        html += fmt::format("<figure><figcaption>{0}</figcaption><div class=\"window\" "
                            "tabindex=\"0\" style=\"aspect-ratio: {1} / {2}\">"
                            "<img alt=\"{0}\" src=\"{3}\"></div></figure>\n",
                            escaped(panel.caption), panel.shape.width, panel.shape.height,
                            escaped(panel.source));
    }
    return html + "</div>\n";
}

std::string sections(std::span<const Section> all) {
    std::string text;
    for (const Section& section : all) {
        text += element("h2", section.title) +
                (section.note.empty() ? "" : element("p", section.note)) + pictures(section.panels);
    }
    return text;
}

std::string table(const Table& rows) {
    std::string html = "<div class=\"wide\" tabindex=\"0\"><table>\n";
    for (const std::vector<std::string>& row : rows) {
        html += "<tr>";
        for (std::size_t column = 0; column < row.size(); ++column) {
            html += fmt::format("<{0}{1}>{2}</{0}>", &row == rows.data() ? "th" : "td",
                                holdsNumbers(rows, column) ? " class=\"number\"" : "",
                                escaped(row[column]));
        }
        html += "</tr>\n";
    }
    return html + "</table></div>\n";
}

std::string page(std::string_view title, std::string_view command, const Verdict& verdict,
                 std::string_view body, std::string_view script) {
    return fmt::format(R"(<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>{0}: {1}</title>
<style>{2}</style>
<header><p>{1}</p><h1>{0}</h1></header>
<p class="verdict {3}">{4}</p>
<main>
{5}</main>
<script>{6}{7}</script>
</html>
)",
                       escaped(title), escaped(command), assets::kPageCss,
                       std::array{"good", "bad", "plain"}.at(verdict.tone), escaped(verdict.text),
                       body, assets::kPicturesJs, script);
}

} // namespace ddisim::html
