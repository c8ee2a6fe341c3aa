#include "kit/run/pictures.hpp"

#include "report/close_up.hpp"
#include "report/difference.hpp"
#include "support/files.hpp"

namespace ddisim::kit {

void savePictures(const TrialJudge& judge, const Trial& trial, const Expectation& expected,
                  const std::filesystem::path& name, bool drawn) {
    const PixelJudge pixels = judge.pixelJudge(trial);
    const Color background = pixels.background();
    Picture right(judge.profile().size, background);
    const Picture actual = drawn ? judge.context().picture() : right;
    for (const Expectation::Due& due : expected.pixels) {
        const Pixel at{due.at.x, due.at.y};
        right.set(at, pixels.rightColor(due, actual.at(at)));
    }
    const CloseUp closeUp(right, actual, background);
    const auto save = [&](const char* suffix, const Picture& picture, bool differences = false) {
        writeWhole(name.string() + suffix, closeUp.of(picture, differences).png());
    };
    save(kPictureSuffixes[0], right);
    if (drawn) {
        save(kPictureSuffixes[1], actual);
        save(kPictureSuffixes[2], Difference(right, actual, background).marked, true);
    }
}

std::vector<html::Panel> panelsOf(const std::filesystem::path& name) {
    constexpr std::array kCaptions{
        "Expected", "Drawn",
        "The difference: - is missing, + is extra, and a dot is the wrong colour"};
    std::vector<html::Panel> panels;
    for (std::size_t i = 0; i < kPictureSuffixes.size(); ++i) {
        const std::filesystem::path file = name.string() + kPictureSuffixes.at(i);
        if (!exists(file)) {
            continue;
        }
        const std::string content = readInput(file);
        const std::vector<std::uint8_t> png(content.begin(), content.end());
        // A PNG's width and height follow its signature and its first chunk's length and type.
        const auto sideAt = [&](std::size_t offset) {
            return png.at(offset + 2) << 8 | png.at(offset + 3);
        };
        panels.push_back({kCaptions.at(i), html::dataUrlOfPng(png), {sideAt(16), sideAt(20)}});
    }
    return panels;
}

} // namespace ddisim::kit
