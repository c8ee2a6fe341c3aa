// Compares device memory with a release's. It uses nothing that b64686c lacks.

#include "ledger.hpp"
#include "recipes.hpp"
#include "script.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <fstream>
#include <sstream>

namespace releases {
namespace {

constexpr const char* kUsage = R"(Usage: ddisim-hashes [--samples FOLDER] COMMAND

  check [PART...]        list the drawings whose memory is not as stored
  accept RULE PART...    add those to corrections.txt, under the rule that explains them
  print [PART...]        print the hashes, as b64686c.txt has them
  show GROUP/WAY NUMBER  print a drawing; one that is a scene or an EMF is also saved as a file
  dump GROUP/WAY NUMBER  write its device's memory to standard output

A PART chooses each GROUP/WAY that contains it. With --samples, the folder's files are hashed in
place of the seeded drawings, each as NAME/sample.
)";

using Words = std::vector<std::string>;

const std::filesystem::path kFolder = DDISIM_RELEASES;

bool isChosen(const std::string& name, const Words& parts) {
    return parts.empty() || std::ranges::any_of(parts, [&](const std::string& part) {
               return name.find(part) != std::string::npos;
           });
}

std::string fileOf(const Script& script, const std::string& way) {
    return way == "emf" ? metafileOf(script) : script.scene;
}

std::string memoryOf(const Script& script, const std::string& way) {
    if (way == "api") {
        return drawWithApi(script);
    }
    return way == "win32" ? drawWithWin32(script) : drawAsFile(script, fileOf(script, way));
}

Hashes hashDrawings(const Words& parts) {
    const Recipes recipes(kFolder / "drawings.txt");
    Hashes hashes;
    for (const Group& group : recipes.groups()) {
        for (const std::string& way : group.ways) {
            const std::string name = group.name + '/' + way;
            for (int n = 0; n < Recipes::kDrawingsInGroup && isChosen(name, parts); ++n) {
                try {
                    hashes[name].push_back(
                        shortHash(memoryOf(Script(recipes.drawing(group, n)), way)));
                } catch (const std::exception& error) {
                    // The release drew them all, so no correction can excuse this.
                    throw std::runtime_error(fmt::format("{} {}: {}", name, n, error.what()));
                }
            }
        }
    }
    return hashes;
}

Hashes hashFiles(const std::filesystem::path& folder, const Words& parts) {
    Hashes hashes;
    for (const auto& file : std::filesystem::directory_iterator(folder)) {
        const std::string name = file.path().stem().string() + "/sample";
        if (isChosen(name, parts)) {
            std::ostringstream bytes;
            bytes << std::ifstream(file.path(), std::ios::binary).rdbuf();
            hashes[name] = {shortHash(bytes.str())};
        }
    }
    return hashes;
}

/// The lines of corrections that what was found would need.
std::string changesIn(const Hashes& found, bool areSamples, const Words& parts) {
    Hashes expected = readHashes(kFolder / "b64686c.txt");
    correct(expected, kFolder / "corrections.txt");
    for (const auto& [name, row] : expected) {
        if (name.ends_with("/sample") == areSamples && isChosen(name, parts) &&
            !found.contains(name)) {
            throw std::runtime_error(name + " is stored, but was not drawn");
        }
    }
    return differences(expected, found);
}

void show(const std::string& name, int number, bool memory) {
    const Recipes recipes(kFolder / "drawings.txt");
    const std::size_t slash = name.find('/');
    const std::string way = name.substr(slash + 1);
    const auto group = std::ranges::find(recipes.groups(), name.substr(0, slash), &Group::name);
    if (group == recipes.groups().end() || std::ranges::count(group->ways, way) == 0) {
        throw std::runtime_error("no group and way are named " + name);
    }
    const std::string text = recipes.drawing(*group, number);
    const std::string output = memory ? memoryOf(Script(text), way) : text;
    std::fwrite(output.data(), 1, output.size(), stdout);
    if (!memory && (way == "scene" || way == "emf")) {
        const std::string file =
            fmt::format("{}-{}.{}", group->name, number, way == "emf" ? "emf" : "gdi");
        std::ofstream(file, std::ios::binary) << fileOf(Script(text), way);
        fmt::print(stderr, "wrote {}\n", file);
    }
}

int runCommand(Words words) {
    const auto take = [&words] {
        std::string first = words.empty() ? "" : words.front();
        words.erase(words.begin(), words.begin() + (words.empty() ? 0 : 1));
        return first;
    };
    std::string command = take();
    std::string samples;
    if (command == "--samples") {
        samples = take();
        command = take();
    }
    if ((command == "show" || command == "dump") && words.size() == 2) {
        show(words[0], std::stoi(words[1]), command == "dump");
        return 0;
    }
    const std::string rule = command == "accept" ? take() : "";
    if (command != "check" && command != "print" && (rule.empty() || words.empty())) {
        fmt::print(stderr, "{}", kUsage);
        return 2;
    }

    const Hashes found = samples.empty() ? hashDrawings(words) : hashFiles(samples, words);
    if (found.empty()) {
        throw std::runtime_error("that chooses no drawing");
    }
    if (command == "print") {
        fmt::print("{}", textOf(found));
        return 0;
    }
    const std::string changes = changesIn(found, !samples.empty(), words);
    std::size_t count = 0;
    for (const auto& [name, row] : found) {
        count += row.size();
    }
    fmt::print("{}{} of {} drawings differ from b64686c and its corrections\n", changes,
               std::ranges::count(changes, '='), count);
    if (command == "accept" && !changes.empty()) {
        std::ofstream(kFolder / "corrections.txt", std::ios::app) << "\nrule: " << rule << '\n'
                                                                  << changes;
    }
    return command == "check" && !changes.empty() ? 1 : 0;
}

} // namespace
} // namespace releases

int main(int argc, char** argv) {
    try {
        return releases::runCommand({argv + 1, argv + argc});
    } catch (const std::exception& error) {
        fmt::print(stderr, "ddisim-hashes: {}\n", error.what());
        return 2;
    }
}
