#pragma once

#include <string>
#include <vector>

namespace ddisim::mutants {

/// One piece of a C source, and what takes its place.
struct Mutation {
    std::size_t start = 0;
    std::size_t length = 0;
    std::string text;
    bool isOfType = false;

    [[nodiscard]] std::string appliedTo(std::string source) const {
        return source.replace(start, length, text);
    }
    /// Its line's number, and that line as it becomes.
    [[nodiscard]] std::string describe(const std::string& source) const;
};

/// Of the types, operators, constants, conditions and statements from `first` up to `last`. The
/// source must be laid out as clang-format does it. Some will not compile.
std::vector<Mutation> mutationsOf(const std::string& source, std::size_t first, std::size_t last);

} // namespace ddisim::mutants
