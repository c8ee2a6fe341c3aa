#include "cli/commands.hpp"
#include "cli/log.hpp"
#include "explain/recorder.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace ddisim::cli {
namespace {

/// From a list with commas.
explain::Overlays overlaysNamed(std::string_view list) {
    const std::vector<std::string_view> names = namesOf(explain::kOverlays);
    explain::Overlays shown;
    while (!list.empty()) {
        const std::string_view word = list.substr(0, list.find(','));
        list.remove_prefix(std::min(word.size() + 1, list.size()));
        const auto found = std::ranges::find(names, word);
        if (word == "all") {
            shown.set();
        } else if (found != names.end()) {
            shown.set(static_cast<std::size_t>(found - names.begin()));
        } else if (word != "none") {
            throw Error(fmt::format("--show has no overlay {}; give {}, or else all or none",
                                    quote(word), listOf(names)));
        }
    }
    return shown;
}

} // namespace

ExitStatus explainDrawing(const CommandOptions& choices, const ExplainChoices& given) {
    const std::string& pixelText = given.pixel;
    const std::vector<DisplayOptions> displays = choices.displays();
    if (displays.size() != 1) {
        throw Error("explain takes one device at a time");
    }
    const DisplayOptions& display = displays.front();
    std::optional<Pixel> pixel;
    if (!pixelText.empty()) {
        const auto [x, y] = numbersIn<2>(pixelText, ",", "--pixel", "X,Y, such as 40,25");
        pixel = {x, y};
    }
    std::filesystem::path page = choices.output;
    std::error_code ignored;
    if (page.empty() || (page != "-" && std::filesystem::is_directory(page, ignored))) {
        page /= choices.stem() + "-explain.html";
    } else if (!isStream(page) && extensionOf(page) != ".svg" && extensionOf(page) != ".html" &&
               extensionOf(page) != ".htm") {
        throw Error(fmt::format(
            "cannot write {}: the page's name must end in .html, and a figure's in .svg",
            page.string()));
    } else if (pixel && page == "-") {
        throw Error("--pixel and -o - cannot share standard output");
    }
    const bool isFigure = extensionOf(page) == ".svg";
    const explain::Overlays shown =
        overlaysNamed(given.show.value_or(isFigure ? "path,runs,bytes" : "all"));
    const Subject subject(choices);
    const auto record = [&](std::optional<Pixel> only) {
        const Progress progress("drawing on the " + display.device);
        explain::Story story = explain::record(
            choices.file == "-" ? "<stdin>" : subject.name(), display,
            [&](DeviceContext& dc, const CallListener& listener) {
                return subject.playOn(dc, listener);
            },
            only);
        logWarnings(story.warnings);
        story.setting =
            fmt::format("on the {}, by driver {}, route {}, geometry {}", display.device,
                        display.driver, nameOf(display.route), nameOf(display.geometry));
        return story;
    };
    if (pixel) {
        writeWhole("-", answerFor(record(pixel), *pixel));
    }
    if (!pixel || !choices.output.empty()) {
        const explain::Story story = record(std::nullopt);
        if (isFigure) {
            logWarnings(story.notes);
        }
        writeWhole(page, isFigure ? figureOf(story, shown) : pageOf(story, shown));
        if (!isStream(page)) {
            logNote("wrote " + page.string());
        }
    }
    return Success;
}

} // namespace ddisim::cli
