#pragma once

#include <string>
#include <string_view>

namespace ddisim {

/// Splits a scene into calls, and a call into words. Commas and brackets count as spaces, a call
/// ends at a line end or a semicolon, and `|` is a word by itself. So is a string in double quotes.
class Lexer {
public:
    explicit Lexer(std::string_view text) : text_(text) {}

    /// Moves to the first word of the next call. Returns false at the end of the scene.
    bool nextCall();

    /// Empty at the end of the call.
    [[nodiscard]] std::string_view peek() const { return word_; }
    std::string_view take();

    /// "line:column" of a word, both from 1.
    [[nodiscard]] std::string placeOf(std::string_view word) const;

    /// The line of a word that is no earlier than the last one asked about.
    std::size_t advanceLineTo(std::string_view word);
    /// The text from a word to the end of its call.
    [[nodiscard]] std::string_view callFrom(std::string_view word) const;

private:
    void readWord();
    [[nodiscard]] std::size_t spaceAt(std::size_t at) const;
    [[nodiscard]] bool endsWordAt(std::size_t at) const;
    [[nodiscard]] std::size_t endOfString(std::size_t start) const;
    void skipLine();

    std::string_view text_;
    std::size_t next_ = 0;
    std::string_view word_;
    std::size_t counted_ = 0; ///< How far `line_` has got.
    std::size_t line_ = 1;
};

} // namespace ddisim
