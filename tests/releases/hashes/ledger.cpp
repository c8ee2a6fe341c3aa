#include "ledger.hpp"

#include "recipes.hpp"

#include <fmt/format.h>

#include <stdexcept>

namespace releases {
namespace {

constexpr std::size_t kDigits = 4;

} // namespace

std::string shortHash(std::string_view memory) {
    // FNV's last byte reaches few of its bits, so the multiplication spreads it into the top ones.
    return fmt::format("{:04x}", hashOf(memory) * 0x9E3779B97F4A7C15 >> 48);
}

Hashes readHashes(const std::filesystem::path& file) {
    Hashes hashes;
    for (const std::string& entry : entriesOf(file)) {
        const std::vector<std::string> words = wordsOf(entry);
        for (std::size_t at = 0; at < words.at(1).size(); at += kDigits) {
            hashes[words[0]].push_back(words[1].substr(at, kDigits));
        }
    }
    return hashes;
}

std::string textOf(const Hashes& hashes) {
    std::string text;
    for (const auto& [name, row] : hashes) {
        text += name + ' ';
        for (const std::string& hash : row) {
            text += hash;
        }
        text += '\n';
    }
    return text;
}

void correct(Hashes& hashes, const std::filesystem::path& file) {
    bool hasRule = false;
    for (const std::string& entry : entriesOf(file)) {
        const std::vector<std::string> words = wordsOf(entry);
        if (words.at(0) == "rule:") {
            hasRule = words.size() > 1;
            continue;
        }
        if (!hasRule) {
            throw std::runtime_error("no rule is named before this correction: " + entry);
        }
        for (std::size_t word = 1; word < words.size(); ++word) {
            const std::size_t equals = words[word].find('=');
            const std::size_t number = std::stoul(words[word]);
            if (equals == std::string::npos || number >= hashes[words[0]].size()) {
                throw std::runtime_error("this correction names no stored drawing: " + entry);
            }
            hashes[words[0]][number] = words[word].substr(equals + 1);
        }
    }
}

std::string differences(const Hashes& expected, const Hashes& found) {
    std::string text;
    for (const auto& [name, row] : found) {
        if (!expected.contains(name) || expected.at(name).size() != row.size()) {
            throw std::runtime_error("the stored hashes are not for the drawings of " + name);
        }
        std::string line;
        for (std::size_t number = 0; number < row.size(); ++number) {
            if (row[number] != expected.at(name)[number]) {
                line += fmt::format(" {}={}", number, row[number]);
            }
        }
        text += line.empty() ? "" : name + line + '\n';
    }
    return text;
}

} // namespace releases
