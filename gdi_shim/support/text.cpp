#include "support/text.hpp"

#include <fmt/format.h>

#include <numeric>
#include <utility>

namespace ddisim {
namespace {

constexpr std::size_t kLongestWord = 40;

/// Levenshtein's, a row at a time.
std::size_t editDistance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t i = 1; i < row.size(); ++i) {
            const std::size_t replaced =
                diagonal + (lowerCase(letter) == lowerCase(b[i - 1]) ? 0 : 1);
            diagonal = std::exchange(row[i], std::min({replaced, row[i] + 1, row[i - 1] + 1}));
        }
    }
    return row.back();
}

} // namespace

std::string listOf(std::span<const std::string_view> names, std::string_view conjunction) {
    std::string text;
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (i != 0) {
            text += i + 1 == names.size() ? fmt::format(" {} ", conjunction) : ", ";
        }
        text += names[i];
    }
    return text;
}

std::string_view nearestName(std::string_view word, std::span<const std::string_view> names) {
    // Letters missing from the word count for less than wrong ones, so MoveTo finds MoveToEx.
    return std::ranges::min(names, {},
                            [word = word.substr(0, kLongestWord)](std::string_view name) {
                                return 2 * editDistance(word, name) -
                                       (name.size() - std::min(name.size(), word.size()));
                            });
}

std::string quote(std::string_view word) {
    std::string text = "'";
    for (const char c : word.substr(0, kLongestWord)) {
        text += c >= ' ' && c <= '~' ? std::string(1, c)
                                     : fmt::format("\\x{:02x}", static_cast<unsigned char>(c));
    }
    return text + (word.size() > kLongestWord ? "...'" : "'");
}

} // namespace ddisim
