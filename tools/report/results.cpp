#include "report/results.hpp"

#include "support/files.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <fstream>

namespace ddisim {
namespace {

/// A fault in the thousandth rectangle of a clip has no small drawing. Its file has it all.
std::string abridged(std::string_view scene) {
    constexpr std::ptrdiff_t kKept = 10;
    const std::ptrdiff_t count = std::ranges::count(scene, '\n');
    std::string text;
    for (std::ptrdiff_t line = 0; line < count; ++line) {
        const std::size_t length = scene.find('\n') + 1;
        if (count <= 3 * kKept || line < kKept || line >= count - kKept) {
            text += fmt::format("      {}", scene.substr(0, length));
        } else if (line == kKept) {
            text += fmt::format("      // {} more lines\n", count - 2 * kKept);
        }
        scene.remove_prefix(length);
    }
    return text;
}

void removeIfSigned(const std::filesystem::path& file, const std::string& signature) {
    std::error_code ignored;
    if (!std::filesystem::is_regular_file(file, ignored)) {
        return;
    }
    std::array<char, 4096> head{};
    std::ifstream(file, std::ios::binary).read(head.data(), head.size());
    if (std::string_view(head.data(), head.size()).find(signature) != std::string_view::npos) {
        std::filesystem::remove(file);
    }
}

} // namespace

std::string Result::account() const {
    std::string text = fmt::format("  Rule:   {}\n  Fault:  {}\n", rule, detail);
    if (!function.empty()) {
        text += fmt::format("  In:     {}\n", function);
    }
    if (!scene.empty()) {
        text += fmt::format("  Smallest drawing ({}, with its pictures beside it):\n{}",
                            sceneFile.string(), abridged(scene));
    }
    return text + fmt::format("  Repeat: {}\n", command);
}

std::size_t Results::count(Outcome outcome) const {
    return static_cast<std::size_t>(std::ranges::count(list, outcome, &Result::outcome));
}

bool Results::fails(const Result& result) const {
    return result.outcome == Outcome::Failed || (strict && result.outcome == Outcome::WouldBreak);
}

bool Results::passed() const {
    return std::ranges::none_of(list, [&](const Result& result) { return fails(result); });
}

std::string Results::counts() const {
    std::string text = fmt::format("{} passed, {} failed, {} skipped", count(Outcome::Passed),
                                   count(Outcome::Failed), count(Outcome::NotApplicable));
    for (const auto& [outcome, words] : {std::pair{Outcome::NotJudged, "not judged"},
                                         {Outcome::WouldBreak, "would break on Windows"}}) {
        text += count(outcome) == 0 ? "" : fmt::format(", {} {}", count(outcome), words);
    }
    return text;
}

html::Verdict Results::verdict() const {
    if (headline) {
        return *headline;
    }
    const auto saying = [&](html::Verdict::Tone tone, std::string_view words) {
        return html::Verdict{tone, fmt::format("{}: {}.", words, counts())};
    };
    if (const auto first = std::ranges::find(list, Outcome::Failed, &Result::outcome);
        first != list.end()) {
        return saying(html::Verdict::Bad, judged + " fails, first at " + first->name);
    }
    if (count(Outcome::WouldBreak) != 0) {
        return saying(strict ? html::Verdict::Bad : html::Verdict::Plain,
                      judged + " would break on Windows");
    }
    if (count(Outcome::Passed) == 0) {
        return saying(html::Verdict::Plain, "Nothing was judged");
    }
    return count(Outcome::NotJudged) != 0
               ? saying(html::Verdict::Plain, "Nothing failed, but some cases were not judged")
               : saying(html::Verdict::Good, judged + " passes");
}

void writeReport(const Results& results, const std::filesystem::path& folder) {
    writeWhole(folder / "junit.xml", junitOf(results));
    writeWhole(folder / "index.html", pageOf(results));
}

void removeReport(std::string_view command, const std::filesystem::path& folder) {
    removeIfSigned(folder / "junit.xml", fmt::format(" name=\"{}\"", command));
    removeIfSigned(folder / "index.html", fmt::format(": ddisim {}</title>", command));
}

} // namespace ddisim
