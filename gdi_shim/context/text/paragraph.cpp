#include "context/text/paragraph.hpp"

#include <algorithm>

namespace ddisim {
namespace {

struct ParagraphLine {
    std::u32string text;
    std::optional<std::size_t> underlined = {}; ///< The character that came after an ampersand.
};

class Paragraph {
public:
    Paragraph(Context& context, double width, std::uint32_t format)
        : context_(context), font_(selectedFont(context)), width_(width), format_(format) {
        const std::uint32_t columns = has(kHasTabWidth) ? format >> 8 & 0xFF : 8;
        format_ &= has(kHasTabWidth) ? ~0xFF00U : ~0U;
        tab_ = std::max(
            columns * std::round(font_.face->metrics().averageWidth * font_.em.x / font_.unit.x),
            1.0);
    }

    [[nodiscard]] bool has(TextFormat flag) const { return (format_ & flag) != 0; }
    [[nodiscard]] double lineHeight() const {
        const double gap = has(kHasLeading) ? font_.face->metrics().lineGap * font_.em.y : 0;
        return std::round((font_.ascent + font_.descent + gap) / font_.unit.y);
    }

    /// Where each character ends.
    [[nodiscard]] std::vector<double> endsOf(std::u32string_view text) const {
        std::vector<double> ends = textExtents(context_, text);
        double moved = 0;
        for (std::size_t i = 0; i < ends.size(); ++i) {
            if (text[i] == U'\t' && has(kExpandsTabs)) {
                moved = (std::floor((i == 0 ? 0 : ends[i - 1]) / tab_) + 1) * tab_ - ends[i];
            }
            ends[i] += moved;
        }
        return ends;
    }

    [[nodiscard]] std::vector<ParagraphLine> linesOf(std::u32string_view text) const {
        std::vector<ParagraphLine> lines;
        while (!text.empty()) {
            const std::size_t end =
                has(kSingleLine) ? text.size() : std::min(text.find_first_of(U"\r\n"), text.size());
            addWrapped(withoutPrefixes(text.substr(0, end)), lines);
            text.remove_prefix(
                std::min(end + (text.substr(end, 2) == U"\r\n" ? 2 : 1), text.size()));
        }
        return lines;
    }

    /// `unit` is 1 or -1, as y runs down the page or up it.
    void draw(const ParagraphLine& line, TextCall call, double unit) const {
        const std::vector<double> ends = endsOf(line.text);
        const double spare = width_ - (ends.empty() ? 0 : std::round(ends.back()));
        call.at.x += has(kCentred) ? std::floor(spare / 2) : (has(kRightAligned) ? spare : 0);
        call.text = line.text;
        for (std::size_t i = 0; i < ends.size() && has(kExpandsTabs); ++i) {
            const double extra = context_.state().modes.characterExtra;
            call.advances.push_back({ends[i] - (i == 0 ? 0 : ends[i - 1]) - extra, 0});
        }
        drawText(context_, call);
        if (line.underlined && *line.underlined < ends.size()) {
            const double y = call.at.y + unit * std::round((font_.ascent + 1) / font_.unit.y);
            const WorldRect bar{
                call.at.x + std::round(*line.underlined == 0 ? 0 : ends[*line.underlined - 1]), y,
                call.at.x + std::round(ends[*line.underlined]), y + unit};
            context_.paintRects({&bar, 1}, solidBrush(context_.state().textColor), Rop2::CopyPen,
                                InkUse::Pen);
        }
    }

private:
    [[nodiscard]] ParagraphLine withoutPrefixes(std::u32string_view text) const {
        ParagraphLine line;
        for (std::size_t i = 0; i < text.size(); ++i) {
            if (text[i] == U'&' && !has(kHasNoPrefix) && i + 1 < text.size() && text[++i] != U'&') {
                line.underlined = line.text.size();
            }
            line.text += text[i];
        }
        return line;
    }

    /// A word that is too long for a line has one to itself.
    void addWrapped(const ParagraphLine& whole, std::vector<ParagraphLine>& lines) const {
        const std::u32string& text = whole.text;
        const std::vector<double> ends = endsOf(text);
        std::size_t first = 0;
        do {
            const double start = first == 0 ? 0 : ends[first - 1];
            const auto fitting = [&](double room) {
                std::size_t count = first;
                while (count < ends.size() && ends[count] - start <= room) {
                    ++count;
                }
                return count;
            };
            std::size_t end = text.size();
            if (has(kBreaksAtWords) && !has(kSingleLine) && fitting(width_) < end) {
                const std::size_t space = text.rfind(U' ', fitting(width_));
                end = space != std::u32string::npos && space > first
                          ? space
                          : std::min(text.find(U' ', first + 1), text.size());
            }
            ParagraphLine& line =
                lines.emplace_back(ParagraphLine{text.substr(first, end - first)});
            if (has(kEndsInDots) && fitting(width_) < end) {
                line.text =
                    text.substr(first, fitting(width_ - endsOf(U"...").back()) - first) + U"...";
            }
            if (whole.underlined >= first) {
                line.underlined = *whole.underlined - first;
            }
            first = std::min(text.find_first_not_of(U' ', end), text.size());
        } while (first < text.size());
    }

    Context& context_;
    SizedFont font_;
    double width_;
    std::uint32_t format_;
    double tab_ = 1;
};

} // namespace

WorldPoint drawParagraph(Context& context, std::u32string_view text, const WorldRect& box,
                         std::uint32_t format) {
    const Paragraph paragraph(context, box.right - box.left, format);
    const double unit = std::copysign(1, context.state().placement.transform().m22);
    const double spare = (box.bottom - box.top) * unit - paragraph.lineHeight();
    WorldPoint size;
    if (paragraph.has(kSingleLine) && !paragraph.has(kOnlyMeasures)) {
        size.y = paragraph.has(kCentredDownward) ? std::floor(spare / 2)
                                                 : (paragraph.has(kAtBottom) ? spare : 0);
    }
    for (const ParagraphLine& line : paragraph.linesOf(text)) {
        if (!paragraph.has(kOnlyMeasures)) {
            paragraph.draw(line,
                           {.at = {box.left, box.top + size.y * unit},
                            .clip = paragraph.has(kUnclipped) ? std::nullopt : std::optional(box)},
                           unit);
        }
        size = {std::max(size.x, line.text.empty() ? 0 : paragraph.endsOf(line.text).back()),
                size.y + paragraph.lineHeight()};
    }
    return {size.x, size.y * unit};
}

} // namespace ddisim
