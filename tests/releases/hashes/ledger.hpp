#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

namespace releases {

/// For each "group/way", a hash of four hexadecimal digits for each of its drawings.
using Hashes = std::map<std::string, std::vector<std::string>>;

std::string shortHash(std::string_view memory);

/// A line for each group and way, with its hashes run together.
Hashes readHashes(const std::filesystem::path& file);
std::string textOf(const Hashes& hashes);

/// Applies a file of corrections, and throws if one has no rule or names no drawing.
void correct(Hashes& hashes, const std::filesystem::path& file);

/// The lines of such a file that would turn `expected` into `found`.
std::string differences(const Hashes& expected, const Hashes& found);

} // namespace releases
