// Scenes on the reference renderer, read without any of the product's code.
#pragma once

#include "reference/dc/dc.hpp"

#include <string>

namespace reference::testing {

/// Plays a scene of one call a line, and gives the names of the calls that failed, in order. Throws
/// at a call or a word that the reference does not have.
std::vector<std::string> playOnReference(windows::Dc& dc, const std::string& scene);

/// A path as GetPath gives it.
struct ListedPath {
    std::vector<int> numbers; ///< x y x y ... in 28.4
    std::vector<int> types;

    ListedPath() = default;
    explicit ListedPath(const Path& path);
    void add(Fix point, int type);

    /// Each figure as a ring, for comparing outlines: repeated points do not count, and nor does
    /// which point or figure comes first.
    [[nodiscard]] std::vector<std::vector<std::pair<int, int>>> rings() const;
};

} // namespace reference::testing
