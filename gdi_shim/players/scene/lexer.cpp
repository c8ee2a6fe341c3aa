#include "players/scene/lexer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace ddisim {
namespace {

constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

/// What editors and word processors leave that looks like a space, or like nothing: no-break
/// spaces in UTF-8 and in Latin-1, thin, zero-width and ideographic spaces.
constexpr std::array<std::string_view, 7> kOddSpaces{kByteOrderMark, "\xC2\xA0",     "\xA0",
                                                     "\xE2\x80\xAF", "\xE2\x80\x89", "\xE2\x80\x8B",
                                                     "\xE3\x80\x80"};

constexpr bool endsCall(char c) {
    return c == '\n' || c == '\r' || c == ';';
}

} // namespace

/// The length of the space at a position, or 0.
inline std::size_t Lexer::spaceAt(std::size_t at) const {
    constexpr char kDosEndOfFile = '\x1A';
    const char c = text_[at];
    if (static_cast<unsigned char>(c) < 0x80) [[likely]] {
        return c == ' ' || c == ',' || c == '(' || c == ')' || c == '\t' || c == '\f' ||
                       c == kDosEndOfFile
                   ? 1
                   : 0;
    }
    const auto* space = std::ranges::find_if(
        kOddSpaces, [&](std::string_view odd) { return text_.substr(at).starts_with(odd); });
    return space == kOddSpaces.end() ? 0 : space->size();
}

inline bool Lexer::endsWordAt(std::size_t at) const {
    const char c = text_[at];
    if (c >= '0' && c <= 'z' && c != ';') [[likely]] {
        return false;
    }
    return spaceAt(at) != 0 || endsCall(c) || c == '|' || text_.substr(at).starts_with("//");
}

void Lexer::skipLine() {
    next_ = std::min(text_.find_first_of("\r\n", next_), text_.size());
}

/// Just after its closing quote, or else at the end of its line.
std::size_t Lexer::endOfString(std::size_t start) const {
    std::size_t at = start + 1;
    for (bool escaped = false; at < text_.size() && text_[at] != '\n' && text_[at] != '\r'; ++at) {
        if (text_[at] == '"' && !escaped) {
            return at + 1;
        }
        escaped = text_[at] == '\\' && !escaped;
    }
    return at;
}

void Lexer::readWord() {
    for (std::size_t space = 0; next_ < text_.size() && (space = spaceAt(next_)) != 0;) {
        next_ += space;
    }
    const std::size_t start = next_;
    if (next_ < text_.size() && text_[next_] == '"') {
        next_ = endOfString(next_);
    }
    while (next_ < text_.size() && !endsWordAt(next_)) {
        ++next_;
    }
    if (next_ == start && text_.substr(next_).starts_with('|')) {
        ++next_;
    }
    word_ = text_.substr(start, next_ - start);
}

bool Lexer::nextCall() {
    for (readWord(); word_.empty() && next_ < text_.size(); readWord()) {
        if (endsCall(text_[next_])) {
            ++next_;
        } else {
            skipLine();
        }
    }
    return !word_.empty();
}

std::string_view Lexer::take() {
    const std::string_view word = word_;
    readWord();
    return word;
}

std::string Lexer::placeOf(std::string_view word) const {
    std::size_t line = 1;
    std::size_t column = 1;
    std::string_view before(text_.data(), word.data());
    before.remove_prefix(before.starts_with(kByteOrderMark) ? kByteOrderMark.size() : 0);
    for (char previous = 0; const char c : before) {
        if (c == '\r' || c == '\n') {
            line += c == '\n' && previous == '\r' ? 0 : 1;
            column = 1;
        } else if ((c & 0xC0) != 0x80) { // Not the rest of a UTF-8 character.
            ++column;
        }
        previous = c;
    }
    return fmt::format("{}:{}", line, column);
}

std::size_t Lexer::advanceLineTo(std::string_view word) {
    for (; &text_[counted_] < word.data(); ++counted_) {
        const char c = text_[counted_];
        line_ += c == '\n' || (c == '\r' && text_[counted_ + 1] != '\n') ? 1U : 0U;
    }
    return line_;
}

std::string_view Lexer::callFrom(std::string_view word) const {
    const auto start = static_cast<std::size_t>(word.data() - text_.data());
    std::size_t end = start;
    while (end < text_.size() && !endsCall(text_[end])) {
        end = text_[end] == '"' ? endOfString(end) : end + 1;
    }
    return text_.substr(start, end - start);
}

} // namespace ddisim
