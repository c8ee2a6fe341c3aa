#include "cli/commands.hpp"
#include "cli/log.hpp"
#include "support/files.hpp"
#include <fmt/format.h>

namespace ddisim::cli {
namespace {

namespace fs = std::filesystem;

bool outputIsFolder(const CommandOptions& choices, bool several) {
    std::error_code ignored;
    if (!several) {
        return choices.output.empty() || choices.output.ends_with('/') ||
               (choices.output != "-" && fs::is_directory(choices.output, ignored));
    }
    if (choices.output == "-" ||
        (extensionOf(choices.output) == ".png" && !fs::is_directory(choices.output, ignored))) {
        throw Error(fmt::format(
            "with --device all, -o names a folder, and {} does not look like one", choices.output));
    }
    return true;
}

} // namespace

bool countsRuns(const DeviceContext& dc) {
    return !dc.drawsOnOwnBitmap() &&
           (dc.stats().runs != 0 || (dc.stats().bus.writes == 0 && dc.isBlank()));
}

bool countsBus(const DeviceContext& dc) {
    return !dc.drawsOnOwnBitmap() && (dc.stats().bus.writes != 0 || dc.isBlank());
}

void warnOfOwnBitmap(const DeviceContext& dc, const DisplayOptions& display) {
    if (display.device != "dib" && dc.drawsOnOwnBitmap()) {
        logWarnings(std::array{fmt::format("driver {} draws on a bitmap of its own, not on the {}: "
                                           "the colours and files are its own",
                                           display.driver, display.device)});
    }
}

Rendering renderOn(DeviceContext& dc, const DisplayOptions& display, const Subject& subject) {
    PlayReport report = subject.playOn(dc);
    if (const std::string stray = dc.strayAccess(); !stray.empty()) {
        report.warnings.push_back(fmt::format("driver {} {}", display.driver, stray));
    }
    if (dc.isBlank()) {
        report.warnings.push_back(
            fmt::format("the {} is blank: all its pixels are one colour. Is the drawing "
                        "off the surface, clipped away, or in that colour?",
                        display.device));
    }
    logWarnings(report.warnings);
    return {display, dc.size(), dc.stats(), report};
}

ExitStatus render(const CommandOptions& choices) {
    if (choices.stats && choices.output == "-") {
        throw Error("--stats and -o - cannot share standard output");
    }
    const std::vector<DisplayOptions> displays = choices.displays();
    const bool intoFolder = outputIsFolder(choices, displays.size() > 1);
    const Subject subject(choices);

    // Nothing is written until every device has drawn.
    std::vector<Rendering> renderings;
    std::vector<std::pair<fs::path, std::vector<std::uint8_t>>> files;
    for (const DisplayOptions& display : displays) {
        fs::path path = choices.output;
        if (intoFolder) {
            path /= fmt::format("{}-{}.png", choices.stem(), display.device);
        }
        const Progress progress("drawing on the " + display.device);
        DeviceContext dc(display);
        warnOfOwnBitmap(dc, display);
        const std::string type = checkedFileType(path, dc.fileTypes());
        renderings.push_back(renderOn(dc, display, subject));
        files.emplace_back(path,
                           dc.fileBytes(type, choices.raw ? Scaling::Raw : Scaling::Lifelike));
    }
    if (intoFolder && !choices.output.empty()) {
        makeFolder(choices.output);
    }
    for (const auto& [path, bytes] : files) {
        writeWhole(path, bytes);
        if (!isStream(path)) {
            logNote("wrote " + path.string());
        }
    }
    if (choices.stats) {
        writeWhole("-", statsJson(renderings));
    }
    return Success;
}

} // namespace ddisim::cli
