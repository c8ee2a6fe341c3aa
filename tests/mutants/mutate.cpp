#include "mutate.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

namespace ddisim::mutants {
namespace {

using Swaps = std::multimap<std::string_view, std::string_view>;

const Swaps kTypeSwaps{
    {"LONGLONG", "LONG"},   {"LONGLONG", "SHORT"}, {"LONGLONG", "ULONGLONG"}, {"LONGLONG", "float"},
    {"LONGLONG", "double"}, {"LONG", "SHORT"},     {"LONG", "ULONG"},         {"LONG", "float"},
    {"ULONG", "USHORT"},    {"ULONG", "BYTE"},     {"double", "float"},       {"double", "LONG"},
    {"16LL", "16"},         {"2LL", "2"}};

const Swaps kWordSwaps{{"min", "max"},       {"max", "min"},       {"x", "y"},
                       {"y", "x"},           {"dx", "dy"},         {"dy", "dx"},
                       {"left", "top"},      {"bottom", "right"},  {"TRUE", "FALSE"},
                       {"FALSE", "TRUE"},    {"HIWORD", "LOWORD"}, {"LOWORD", "HIWORD"},
                       {"X_STEP", "Y_STEP"}, {"Y_STEP", "X_STEP"}};

/// These stand between spaces.
const Swaps kOperatorSwaps{{"<", "<="},  {"<=", "<"},  {">", ">="},  {">=", ">"},  {"<=", "=="},
                           {">=", "=="}, {"==", "!="}, {"==", ">="}, {"!=", "=="}, {"!=", ">"},
                           {"+", "-"},   {"-", "+"},   {"*", "+"},   {"/", "*"},   {"%", "/"},
                           {"&&", "||"}, {"||", "&&"}, {"+=", "="},  {"-=", "+="}, {"|=", "="},
                           {">>", "<<"}, {"&", "|"}};

bool isWordLetter(char c) {
    return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_';
}

/// With spaces in place of its comments.
std::string codeOf(std::string source) {
    for (std::size_t at = 0; (at = source.find("/*", at)) != std::string::npos;) {
        const std::size_t length = source.find("*/", at) + 2 - at;
        source.replace(at, length, length, ' ');
    }
    return source;
}

/// Just past the bracket that closes the one at `open`.
std::size_t afterBrackets(const std::string& code, std::size_t open) {
    int depth = 0;
    do {
        depth += code.at(open) == '(' ? 1 : (code[open] == ')' ? -1 : 0);
        ++open;
    } while (depth != 0);
    return open;
}

void mutateWord(const std::string& code, std::size_t start, std::size_t end,
                std::vector<Mutation>& all) {
    const std::string word = code.substr(start, end - start);
    for (const Swaps* swaps : {&kTypeSwaps, &kWordSwaps}) {
        for (auto [swap, last] = swaps->equal_range(word); swap != last; ++swap) {
            all.push_back({start, word.size(), std::string(swap->second), swaps == &kTypeSwaps});
        }
    }
    if (word.find_first_not_of("0123456789") == std::string::npos && code[start - 1] != '.' &&
        code[end] != '.') {
        all.push_back({start, word.size(), fmt::format("({} + 1)", word)});
        all.push_back({start, word.size(), fmt::format("({} - 1)", word)});
    }
    if (word == "if" || (word == "while" && code[start - 2] != '}')) {
        const std::size_t length = afterBrackets(code, end + 1) - start;
        all.push_back({start, length, "if (0)"});
        all.push_back({start, length,
                       word == "if" ? "if (1)" : "if" + code.substr(end, length - word.size())});
    }
}

/// A line that is one whole statement, and declares nothing.
void mutateLine(const std::string& code, std::size_t start, std::vector<Mutation>& all) {
    const std::size_t first = code.find_first_not_of(' ', start);
    const std::size_t end = code.find('\n', first);
    const std::size_t before = code.find_last_not_of(" \n", start - 1);
    const std::string_view line = std::string_view(code).substr(first, end - first);
    const std::size_t space = line.find_first_of(" (");
    const bool declares =
        space != std::string_view::npos && line[space] == ' ' && isWordLetter(line[space + 1]);
    if (first > start && line.ends_with(';') && !declares &&
        std::string_view(";{}").find(code[before]) != std::string_view::npos) {
        all.push_back({first, line.size(), ";"});
    }
}

} // namespace

std::string Mutation::describe(const std::string& source) const {
    const std::size_t first = source.find_first_not_of(' ', source.rfind('\n', start) + 1);
    const std::size_t end = source.find('\n', start + length);
    return fmt::format("{}: {}[{} => {}]{}", std::ranges::count(source.substr(0, start), '\n') + 1,
                       source.substr(first, start - first), source.substr(start, length), text,
                       source.substr(start + length, end - start - length));
}

std::vector<Mutation> mutationsOf(const std::string& source, std::size_t first, std::size_t last) {
    const std::string code = codeOf(source);
    std::vector<Mutation> all;
    for (std::size_t at = first; at < last; ++at) {
        if (code[at - 1] == '\n') {
            mutateLine(code, at, all);
        }
        if (isWordLetter(code[at]) && !isWordLetter(code[at - 1])) {
            const auto end = std::find_if_not(code.begin() + static_cast<std::ptrdiff_t>(at),
                                              code.end(), isWordLetter);
            mutateWord(code, at, static_cast<std::size_t>(end - code.begin()), all);
        } else if (code[at - 1] == ' ') {
            const std::string token = code.substr(at, code.find_first_of(" \n", at) - at);
            for (auto [swap, end] = kOperatorSwaps.equal_range(token); swap != end; ++swap) {
                all.push_back({at, token.size(), std::string(swap->second)});
            }
        }
        if (code[at] == '!' && code[at + 1] != '=') {
            all.push_back({at, 1, ""});
        }
    }
    return all;
}

} // namespace ddisim::mutants
