#include "cli/commands.hpp"
#include "cli/log.hpp"
#include "report/difference.hpp"
#include "report/display_flags.hpp"
#include "report/results.hpp"
#include "report/users_text.hpp"
#include "support/files.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace ddisim::cli {
namespace {

std::string callsOf(const Stats& stats) {
    std::string text;
    for (const auto* calls : {&stats.ddiCalls, &stats.engineCalls}) {
        for (const auto& [name, count] : *calls) {
            text += fmt::format("{}{} {}", text.empty() ? "" : ", ", count, name);
            if (const auto declined = stats.declined.find(name); declined != stats.declined.end()) {
                text += fmt::format(" ({} declined)", declined->second);
            }
        }
    }
    return text.empty() ? "none" : text;
}

/// Gathers the results, comparing each picture with the first of its device.
class Comparison {
public:
    Comparison(const CommandOptions& choices, bool namesGeometry)
        : source_(choices.program.empty() ? shellPath(choices.file)
                                          : "--program " + shellPath(choices.program)),
          squarePixels_(choices.raw), namesGeometry_(namesGeometry) {
        if (namesGeometry) {
            table.front().insert(table.front().begin() + kGeometryColumn, "geometry");
        }
    }

    void add(const Rendering& rendering, const DeviceContext& dc) {
        const DisplayOptions& display = rendering.display;
        const Picture picture = dc.picture();
        if (sections.empty() || sections.back().title != display.device) {
            sections.push_back({display.device, {}});
            first_ = picture;
        }
        const std::string caption = fmt::format(
            "driver {}, route {}{}", display.driver, nameOf(display.route),
            namesGeometry_ ? fmt::format(", geometry {}", nameOf(display.geometry)) : "");
        const Size shape = squarePixels_ ? Size{1, 1} : dc.pixelShape();
        std::vector<html::Panel>& panels = sections.back().panels;
        panels.push_back(panelOf(caption, picture, shape));
        Result result{display.device, caption, "Its pixels are those of " + panels.front().caption};
        result.command = fmt::format("ddisim render {} {}", source_, flagsOf(display));
        std::uint64_t pixels = 0;
        if (picture != first_) {
            const Difference difference(first_, picture, backgroundColorOf(first_));
            result.outcome = Outcome::Failed;
            result.detail = difference.words();
            result.pictures = {panels.front(), panels.back()};
            std::ranges::copy(difference.panels(shape), std::back_inserter(result.pictures));
            // Pixels that only one of two surfaces has differ too.
            pixels = std::max<std::uint64_t>(difference.total(), 1);
        }
        if (panels.size() > 1) {
            list.push_back(std::move(result));
        }
        const Stats& stats = rendering.stats;
        const auto cost = [counted = countsBus(dc)](std::uint64_t count) {
            return counted ? std::to_string(count) : "n/a";
        };
        table.push_back({display.device, display.driver, std::string(nameOf(display.route)),
                         std::to_string(pixels),
                         countsRuns(dc) ? std::to_string(stats.runs) : "n/a", cost(stats.bus.reads),
                         cost(stats.bus.writes), cost(stats.bus.portWrites), callsOf(stats)});
        if (namesGeometry_) {
            table.back().insert(table.back().begin() + kGeometryColumn,
                                std::string(nameOf(display.geometry)));
        }
    }

    Table table{{"device", "driver", "route", "differing", "runs", "reads", "writes", "port writes",
                 "DDI calls"}};
    std::vector<html::Section> sections;
    std::vector<Result> list;

private:
    static constexpr int kGeometryColumn = 3;

    std::string source_; ///< As a command names it.
    bool squarePixels_;
    bool namesGeometry_; ///< Only where there are several, since scripts read the table.
    Picture first_;
};

} // namespace

ExitStatus compare(const CommandOptions& choices) {
    const std::vector<DisplayOptions> displays = choices.displays();
    checkFolderName(choices.output);
    std::error_code ignored;
    if (extensionOf(choices.output) == ".html" &&
        !std::filesystem::is_directory(choices.output, ignored)) {
        throw Error(fmt::format("-o names the folder for the page, and {} does not look like one",
                                choices.output));
    }
    const Subject subject(choices);
    Comparison comparison(choices, choices.geometries.size() > 1);
    std::vector<Rendering> renderings;
    for (const DisplayOptions& display : displays) {
        const Progress progress(
            fmt::format("drawing {} of {}", renderings.size() + 1, displays.size()));
        DeviceContext dc(display);
        warnOfOwnBitmap(dc, display);
        comparison.add(renderings.emplace_back(renderOn(dc, display, subject)), dc);
    }
    Results results{.command = "compare",
                    .subject = subject.name(),
                    .list = std::move(comparison.list),
                    .tables = {{"Each picture, against the first of its device", comparison.table}},
                    .sections = std::move(comparison.sections),
                    .buildsUp = false};
    results.headline = {html::Verdict::Good, "On each device, the pictures are identical."};
    if (results.list.empty()) {
        results.headline = {
            html::Verdict::Plain,
            "Nothing was judged: each device was drawn only once, so nothing was compared."};
    } else if (!results.passed()) {
        results.headline = {html::Verdict::Bad,
                            fmt::format("{} of {} pictures differ from the first of their device.",
                                        results.count(Outcome::Failed), displays.size())};
    }
    if (!choices.output.empty()) {
        makeFolder(choices.output);
    }
    const std::filesystem::path page =
        std::filesystem::path(choices.output) / (choices.stem() + "-compare.html");
    writeWhole(page, pageOf(results));
    writeWhole("-", choices.stats ? statsJson(renderings) : textOf(comparison.table));
    logNote(results.headline->text);
    logNote("wrote " + page.string());
    return results.passed() ? Success : CheckFailed;
}

} // namespace ddisim::cli
