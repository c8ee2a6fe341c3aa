#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <string>
#include <vector>

namespace releases {

/// The same numbers on every system, which the standard's distributions do not promise.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed) {}

    int between(int least, int most) {
        state_ = state_ * 6364136223846793005U + 1442695040888963407U; // Knuth's MMIX.
        return least + static_cast<int>((state_ >> 33) % static_cast<unsigned>(most - least + 1));
    }

private:
    std::uint64_t state_;
};

/// 64-bit FNV-1a.
std::uint64_t hashOf(std::string_view bytes);

std::vector<std::string> wordsOf(const std::string& text);

/// A file's lines without its comments, and with each indented one joined to the one before.
std::vector<std::string> entriesOf(const std::filesystem::path& file);

/// Drawings that all show one feature.
struct Group {
    std::string name;
    std::vector<std::string> ways; ///< The ways in that can say it.
    std::string recipe;
};

/// A file of recipes, whose own first lines give its format.
class Recipes {
public:
    static constexpr int kDrawingsInGroup = 16;

    explicit Recipes(const std::filesystem::path& file);

    [[nodiscard]] const std::vector<Group>& groups() const { return groups_; }
    /// One call a line. It depends on no other group, and is the same for each way in.
    [[nodiscard]] std::string drawing(const Group& group, int number) const;

private:
    std::string expand(const std::string& text, Random& random) const;
    std::string choose(const std::string& blank, Random& random) const;

    std::map<std::string, std::vector<std::string>> choices_;
    std::vector<Group> groups_;
};

} // namespace releases
