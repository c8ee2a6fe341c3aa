#include "kit/pictures.hpp"

#include "report/close_up.hpp"
#include "report/difference.hpp"
#include "support/files.hpp"

namespace ddisim::kit {
void savePictures(const TrialJudge& judge, const Trial& trial, const Expectation& expected,
                  const std::filesystem::path& name, bool drawn) {
    const Color background = judge.colorAfter(trial, {}, 0);
    Picture right(judge.profile().size, background);
    const Picture actual = drawn ? judge.context().picture() : right;
    for (const auto& [pixel, writes] : expected.pixels) {
        right.set({pixel.x, pixel.y},
                  judge.rightColor(trial, expected, pixel, actual.at({pixel.x, pixel.y})));
    }
    const CloseUp closeUp(right, actual, background);
    const auto save = [&](const char* suffix, const Picture& picture, bool differences = false) {
        writeWhole(name.string() + suffix, closeUp.of(picture, differences).png());
    };
    save("-expected.png", right);
    if (drawn) {
        save("-actual.png", actual);
        save("-difference.png", Difference(right, actual, background).marked, true);
    }
}

} // namespace ddisim::kit
