#include "report/compare_page.hpp"

#include "report/difference.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace ddisim {
namespace {

constexpr std::string_view kStyleSheet = R"(
body { font: 15px/1.45 system-ui, sans-serif; margin: 2em; color: #1c2128; background: #f4f5f7 }
h1, figcaption, td { overflow-wrap: anywhere }
table { border-collapse: collapse; background: #fff; font-variant-numeric: tabular-nums }
th, td { padding: .25em .8em; border-bottom: 1px solid #d8dce1; text-align: right }
:is(th, td):is(:nth-child(-n+3), :last-child) { text-align: left }
section div { display: grid; gap: 1em; grid-template-columns: repeat(auto-fill, minmax(340px, 1fr)) }
figure { margin: 0; overflow: auto; align-self: end }
figure:has(:checked) { grid-column: 1 / -1 }
img { width: 100%; display: block; box-sizing: border-box; border: 1px solid #b6bcc4;
      image-rendering: pixelated; cursor: zoom-in }
@media (max-resolution: 2dppx) { :not(:checked) + .shrunk { image-rendering: auto } }
input { position: absolute; opacity: 0 }
:focus-visible + img { border-color: #1060f0 }
:checked + img { width: max(100%, var(--full)); cursor: zoom-out }
b { display: inline-block; width: .8em; height: .8em; margin: 0 .3em 0 .6em }
)";

std::string escaped(std::string_view text) {
    std::string html;
    for (const char c : text) {
        constexpr std::string_view kSpecial = "&<>\"'";
        constexpr std::array kEntities{"&amp;", "&lt;", "&gt;", "&quot;", "&#39;"};
        const std::size_t which = kSpecial.find(c);
        html += which == std::string_view::npos ? std::string_view(&c, 1) : kEntities.at(which);
    }
    return html;
}

std::string base64(std::span<const std::uint8_t> bytes) {
    constexpr std::string_view kDigits =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::string text;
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

std::string htmlOf(const Table& table) {
    std::string html = "<table>\n";
    for (const std::vector<std::string>& row : table) {
        html += "<tr>";
        for (const std::string& cell : row) {
            html +=
                fmt::format("<{0}>{1}</{0}>", &row == table.data() ? "th" : "td", escaped(cell));
        }
        html += "</tr>\n";
    }
    return html + "</table>\n";
}

std::string htmlOf(const Panel& panel) {
    // Shrinking with hard pixel edges would drop whole lines, so that alone is smoothed.
    constexpr int kColumnWidth = 340;
    const bool shrunk = std::max(panel.size.width, panel.size.height) > kColumnWidth;
    return fmt::format("<figure><figcaption>{0}</figcaption><label><input type=\"checkbox\">"
                       "<img{4} alt=\"{0}\" style=\"aspect-ratio: {1} / {2}; --full: {1}px\" "
                       "src=\"data:image/png;base64,{3}\"></label></figure>\n",
                       escaped(panel.caption), panel.shape.width, panel.shape.height,
                       base64(panel.png), shrunk ? " class=\"shrunk\"" : "");
}

} // namespace

std::string comparisonPage(std::string_view title, std::string_view verdict, const Table& table,
                           std::span<const Section> sections) {
    std::string html = fmt::format(
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
        "<meta name=\"viewport\" content=\"width=device-width\">\n<title>{0}: ddisim "
        "compare</title>\n"
        "<style>{1}</style>\n<h1>{0}</h1>\n<p>{2}</p>\n{3}"
        "<p>Each picture is compared with the first of its device; click one to enlarge it. Pixels "
        "that differ are"
        "<b style=\"background: #{4:06x}\"></b>missing,<b style=\"background: #{5:06x}\"></b>extra "
        "or"
        "<b style=\"background: #{6:06x}\"></b>recoloured.</p>\n",
        escaped(title), kStyleSheet, escaped(verdict), htmlOf(table), Difference::kMissing.toHex(),
        Difference::kExtra.toHex(), Difference::kRecoloured.toHex());
    for (const Section& section : sections) {
        html += fmt::format("<section><h2>{}</h2><div>\n", escaped(section.title));
        for (const Panel& panel : section.panels) {
            html += htmlOf(panel);
        }
        html += "</div></section>\n";
    }
    return html + "</html>\n";
}

} // namespace ddisim
