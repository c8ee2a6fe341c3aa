#pragma once

#include "report/results.hpp"

namespace ddisim::probe {

struct Judgement {
    Results results;
    std::size_t drawings = 0; ///< In the record.
    int leftOut = 0;
    std::size_t equal = 0;
    std::vector<std::string> failed = {}; ///< The drawings' names.

    /// A line for each group of rules, the first failure in full, and a count.
    [[nodiscard]] std::string summary(const std::filesystem::path& folder) const;
};

/// Draws each of a record's drawings here, and compares the two. Unless `folder` is empty, it gets
/// the scene and the pictures of each rule's smallest failure. Throws Error for a bad record.
Judgement judge(std::string_view bytes, const std::string& file,
                const std::filesystem::path& folder);

} // namespace ddisim::probe
