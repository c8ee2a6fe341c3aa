#include "probe/drawings.hpp"

#include "kit/cases/cases.hpp"
#include "kit/trial/trial_calls.hpp"
#include "players/scene/encoding.hpp"
#include "players/scene/scene.hpp"
#include "probe/translation.hpp"
#include "support/files.hpp"

#include <fmt/format.h>
#include <probe_assets.hpp>

#include <algorithm>
#include <set>

namespace ddisim::probe {
namespace {

constexpr Size kKitSize{128, 96};
/// These keep a record small enough to mail.
constexpr std::size_t kMostOfACase = 16;
constexpr std::size_t kMostCalls = 120;

void addCase(const kit::Case& tested, const kit::Trials& trials, Selection& selection) {
    const std::size_t count = std::min(trials.size(), kMostOfACase);
    std::set<std::string> seen;
    for (std::size_t i = 0; i < count; ++i) {
        const kit::Trial& trial = trials[i * trials.size() / count];
        Calls list = kit::callsOf(trial);
        if (trial.background != kWhite) {
            list.insert(list.begin(), calls::Clear{trial.background});
        }
        if (trial.needsKit()) {
            ++selection.leftOut["only the DDI can be given it, as with a raw LINEATTRS"];
        } else if (list.size() <= kMostCalls && seen.insert(calls::sceneOf(list)).second) {
            selection.add({fmt::format("{}-{}", tested.name, seen.size()), std::string(tested.name),
                           std::string(tested.rule), kKitSize, std::move(list)});
        }
    }
}

void addOpenRules(const std::string& filter, Selection& selection) {
    constexpr std::string_view kStart = "\n// ";
    std::string_view rest = kOpenRules.substr(kOpenRules.find("\n\n") + 1);
    while (rest.starts_with(kStart)) {
        const std::string_view text = rest.substr(0, rest.find(kStart, 1));
        rest.remove_prefix(text.size());
        const std::size_t colon = text.find(": ");
        const std::string name =
            fmt::format("open/{}", text.substr(kStart.size(), colon - kStart.size()));
        if (kit::matchesFilter(name, filter)) {
            selection.add({name, name,
                           std::string(text.substr(colon + 2, text.find('\n', 1) - colon - 2)),
                           kKitSize, readScene(text, name)});
        }
    }
}

} // namespace

void Selection::add(ProbeDrawing drawing) {
    try {
        drawing.calls = translated(std::move(drawing.calls), drawing.size);
        drawings.push_back(std::move(drawing));
    } catch (const Untranslatable& reason) {
        ++leftOut[reason.what()];
    }
}

Selection kitDrawings(const std::string& filter, std::uint32_t seed) {
    const kit::DriverProfile profile = kit::DriverProfile::of(DeviceContext({.size = kKitSize}));
    Selection selection;
    for (const kit::Case& tested : kit::allCases()) {
        if (kit::matchesFilter(tested.name, filter)) {
            addCase(tested, tested.trialsFor(profile, Route::Driver, seed), selection);
        }
    }
    addOpenRules(filter, selection);
    if (selection.drawings.empty() && selection.leftOut.empty()) {
        throw Error(fmt::format("no drawing matches the filter '{}'; 'ddisim conform --list' names "
                                "the cases, and the open rules are 'open/*'",
                                filter));
    }
    return selection;
}

Selection sceneDrawings(std::span<const std::string> files) {
    const Size size = DeviceContext().size();
    Selection selection;
    std::set<std::string> names;
    for (const std::string& file : files) {
        const std::string bytes = readInput(file);
        const std::string name =
            file == "-" ? "stdin" : std::filesystem::path(file).stem().string();
        const std::string text = narrowedText(bytes).value_or(bytes);
        if (text.substr(0, 256).find('\0') != std::string::npos) {
            throw Error(file + ": this is not a scene, and a probe draws only scenes");
        }
        if (!names.insert(name).second) {
            throw Error(fmt::format("{}: another scene is also named {}", file, name));
        }
        DeviceContext dc({.size = size});
        playScene(text, file, dc, {}); // So that a bad call is refused here, with its line.
        selection.add({name, "scenes/" + name, "The scene comes out as ddisim draws it.", size,
                       readScene(text, file)});
    }
    return selection;
}

} // namespace ddisim::probe
