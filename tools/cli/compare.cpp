#include "cli/commands.hpp"
#include "cli/log.hpp"
#include "report/compare_page.hpp"
#include "report/difference.hpp"
#include "support/files.hpp"

#include <fmt/format.h>

namespace ddisim::cli {
namespace {

std::string callsOf(const Stats& stats) {
    std::string text;
    for (const auto* calls : {&stats.ddiCalls, &stats.engineCalls}) {
        for (const auto& [name, count] : *calls) {
            text += fmt::format("{}{} {}", text.empty() ? "" : ", ", count, name);
        }
    }
    return text.empty() ? "none" : text;
}

/// Gathers the table and the page, comparing each picture with the first of its device.
class Comparison {
public:
    Comparison(bool squarePixels, bool namesGeometry)
        : squarePixels_(squarePixels), namesGeometry_(namesGeometry) {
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
        addPanel(caption, picture, shape);
        std::uint64_t pixels = 0;
        if (picture != first_) {
            const Difference difference(first_, picture, backgroundColorOf(first_));
            addPanel(fmt::format("{}: {} missing, {} extra, {} recoloured{}", caption,
                                 difference.missing, difference.extra, difference.recoloured,
                                 picture.size() == first_.size() ? "" : "; the sizes differ"),
                     difference.marked, shape);
            addEachKind(difference, shape);
            // Pixels that only one of two surfaces has differ too.
            pixels = std::max<std::uint64_t>(difference.total(), 1);
            ++differing;
        }
        const Stats& stats = rendering.stats;
        const auto cost = [&](std::uint64_t count) {
            return dc.drawsOnOwnBitmap() ? "n/a" : std::to_string(count);
        };
        table.push_back({display.device, display.driver, std::string(nameOf(display.route)),
                         std::to_string(pixels), cost(stats.runs), cost(stats.bus.reads),
                         cost(stats.bus.writes), cost(stats.bus.portWrites), callsOf(stats)});
        if (namesGeometry_) {
            table.back().insert(table.back().begin() + kGeometryColumn,
                                std::string(nameOf(display.geometry)));
        }
    }

    Table table{{"device", "driver", "route", "differing", "runs", "reads", "writes", "port writes",
                 "DDI calls"}};
    std::vector<Section> sections;
    int differing = 0;

private:
    void addPanel(const std::string& caption, const Picture& picture, Size shape) {
        sections.back().panels.push_back(
            {caption,
             html::dataUrlOfPng(picture.png()),
             {picture.size().width * shape.width, picture.size().height * shape.height}});
    }

    /// So that nobody need tell the kinds apart by colour.
    void addEachKind(const Difference& difference, Size shape) {
        for (const auto& [name, count, color] :
             {std::tuple{"missing", difference.missing, Difference::kMissing},
              {"extra", difference.extra, Difference::kExtra},
              {"recoloured", difference.recoloured, Difference::kRecoloured}}) {
            if (count != 0 && count != difference.total()) {
                addPanel(fmt::format("Only the {} that are {}", count, name),
                         difference.only(color), shape);
            }
        }
    }

    static constexpr int kGeometryColumn = 3;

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
    Comparison comparison(choices.raw, choices.geometries.size() > 1);
    std::vector<Rendering> renderings;
    for (const DisplayOptions& display : displays) {
        const Progress progress(
            fmt::format("drawing {} of {}", renderings.size() + 1, displays.size()));
        DeviceContext dc(display);
        warnOfOwnBitmap(dc, display);
        comparison.add(renderings.emplace_back(renderOn(dc, display, subject)), dc);
    }
    std::string verdict = fmt::format("{} of {} pictures differ from the first of their device.",
                                      comparison.differing, displays.size());
    html::Verdict::Tone tone = html::Verdict::Bad;
    if (comparison.sections.size() == displays.size()) {
        verdict = "Nothing was judged: each device was drawn only once, so nothing was compared.";
        tone = html::Verdict::Plain;
    } else if (comparison.differing == 0) {
        verdict = "On each device, the pictures are identical.";
        tone = html::Verdict::Good;
    }
    if (!choices.output.empty()) {
        makeFolder(choices.output);
    }
    const std::filesystem::path page =
        std::filesystem::path(choices.output) / (choices.stem() + "-compare.html");
    writeWhole(page, comparisonPage(subject.name(), {tone, verdict}, comparison.table,
                                    comparison.sections));
    writeWhole("-", choices.stats ? statsJson(renderings) : textOf(comparison.table));
    logNote(verdict);
    logNote("wrote " + page.string());
    return comparison.differing == 0 ? Success : CheckFailed;
}

} // namespace ddisim::cli
