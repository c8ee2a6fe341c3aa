#include "kit/run/pictures.hpp"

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
    saveCloseUps(right, drawn ? &actual : nullptr, background, name);
}

} // namespace ddisim::kit
