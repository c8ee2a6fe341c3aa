#include "cli/commands.hpp"
#include "cli/log.hpp"
#include "explain/recorder.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

namespace ddisim::cli {

ExitStatus explainDrawing(const CommandOptions& choices, const std::string& pixelText) {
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
    } else if (!isStream(page) && extensionOf(page) != ".html" && extensionOf(page) != ".htm") {
        throw Error(
            fmt::format("cannot write {}: the page's name must end in .html", page.string()));
    } else if (pixel && page == "-") {
        throw Error("--pixel and -o - cannot share standard output");
    }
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
        writeWhole(page, pageOf(record(std::nullopt)));
        if (!isStream(page)) {
            logNote("wrote " + page.string());
        }
    }
    return Success;
}

} // namespace ddisim::cli
