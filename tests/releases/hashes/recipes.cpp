#include "recipes.hpp"

#include <fmt/format.h>

#include <fstream>
#include <iterator>
#include <sstream>
#include <stdexcept>

namespace releases {
namespace {

std::vector<std::string> splitAt(const std::string& text, std::string_view separator) {
    std::vector<std::string> parts;
    for (std::size_t start = 0; start <= text.size();) {
        const std::size_t end = std::min(text.find(separator, start), text.size());
        parts.push_back(text.substr(start, end - start));
        start = end + separator.size();
    }
    return parts;
}

} // namespace

std::vector<std::string> entriesOf(const std::filesystem::path& file) {
    std::ifstream in(file);
    if (!in) {
        throw std::runtime_error("cannot read " + file.string());
    }
    std::vector<std::string> entries;
    for (std::string line; std::getline(in, line);) {
        if (line.starts_with(' ') && !entries.empty()) {
            entries.back() += line;
        } else if (!line.empty() && !line.starts_with('#')) {
            entries.push_back(line);
        }
    }
    return entries;
}

std::uint64_t hashOf(std::string_view bytes) {
    std::uint64_t hash = 0xCBF29CE484222325;
    for (const char byte : bytes) {
        hash = (hash ^ static_cast<std::uint8_t>(byte)) * 0x100000001B3;
    }
    return hash;
}

std::vector<std::string> wordsOf(const std::string& text) {
    std::istringstream in(text);
    return {std::istream_iterator<std::string>(in), std::istream_iterator<std::string>()};
}

Recipes::Recipes(const std::filesystem::path& file) {
    for (const std::string& entry : entriesOf(file)) {
        const std::size_t mark = entry.find_first_of(":=");
        const std::vector<std::string> head = wordsOf(entry.substr(0, mark));
        if (mark == std::string::npos || head.empty()) {
            throw std::runtime_error("neither a choice nor a group: " + entry);
        }
        if (entry[mark] == '=') {
            choices_[head[0]] = splitAt(entry.substr(mark + 1), " | ");
        } else if (head.size() == 1) {
            groups_.push_back({head[0], {"api", "scene", "emf", "win32"}, entry.substr(mark + 1)});
        } else {
            groups_.push_back({head[0], {head.begin() + 1, head.end()}, entry.substr(mark + 1)});
        }
    }
}

std::string Recipes::drawing(const Group& group, int number) const {
    Random random(hashOf(fmt::format("{} {}", number, group.name)));
    std::string text;
    for (const std::string& call : splitAt(expand(group.recipe, random), ";")) {
        for (const std::string& word : wordsOf(call)) {
            text += word + ' ';
        }
        if (text.ends_with(' ')) {
            text.back() = '\n';
        }
    }
    return text;
}

std::string Recipes::expand(const std::string& text, Random& random) const {
    std::string result = text;
    for (std::size_t open = 0; (open = result.find('<', open)) != std::string::npos;) {
        const std::size_t length = result.find('>', open) - open;
        result.replace(open, length + 1, choose(result.substr(open + 1, length - 1), random));
    }
    return result;
}

std::string Recipes::choose(const std::string& blank, Random& random) const {
    if (const std::vector<std::string> ends = splitAt(blank, ".."); ends.size() == 2) {
        const std::vector<std::string> over = splitAt(blank, "/");
        const double number = random.between(std::stoi(ends[0]), std::stoi(ends[1]));
        return fmt::format("{:g}", over.size() == 2 ? number / std::stoi(over[1]) : number);
    }
    std::vector<std::string> options = splitAt(blank, ",");
    if (options.size() == 1) {
        if (!choices_.contains(blank)) {
            throw std::runtime_error("no choice is named " + blank);
        }
        options = choices_.at(blank);
    }
    const int last = static_cast<int>(options.size()) - 1;
    const std::string& option = options[static_cast<std::size_t>(random.between(0, last))];
    return option.substr(std::min(option.find_first_not_of(' '), option.size()));
}

} // namespace releases
