#include "support/text.hpp"
#include "win32/program.hpp"
#include "win32/user/input.hpp"

#include <fmt/format.h>

#include <array>
#include <cmath>
#include <sstream>

namespace ddisim::win32 {
namespace {

Milliseconds timeOfDayIn(const std::string& text, const std::string& name) {
    std::istringstream stream(text);
    std::array<int, 3> parts{-1, -1, 0};
    std::array<char, 2> colons{':', ':'};
    stream >> parts[0] >> colons[0] >> parts[1];
    if (!stream.eof()) {
        stream >> colons[1] >> parts[2];
    }
    const auto isBelow = [](int part, int limit) { return part >= 0 && part < limit; };
    if (stream.fail() || !stream.eof() || colons != std::array{':', ':'} ||
        !isBelow(parts[0], 24) || !isBelow(parts[1], 60) || !isBelow(parts[2], 60)) {
        throw Error(
            fmt::format("{} is {}, but must be HH:MM:SS, such as 15:04:30", name, quote(text)));
    }
    return std::chrono::seconds((parts[0] * 60 + parts[1]) * 60 + parts[2]);
}

Milliseconds durationIn(const std::string& text, const std::string& name, int least) {
    const std::map<std::string, double> units{{"", 1e3},  {"ms", 1},    {"s", 1e3},
                                              {"m", 6e4}, {"min", 6e4}, {"h", 36e5}};
    const std::size_t digits = std::min(text.find_first_not_of("0123456789."), text.size());
    const auto unit = units.find(text.substr(digits));
    std::istringstream stream(text.substr(0, digits));
    double count = 0;
    if (!(stream >> count) || !stream.eof() || unit == units.end() ||
        count * unit->second < least || count * unit->second > 24 * units.at("h")) {
        throw Error(
            fmt::format("{} is {}, but must be a time from {}ms to 24h, such as 3s, 250ms or 2m",
                        name, quote(text), least));
    }
    return Milliseconds(std::llround(count * unit->second));
}

} // namespace

ProgramOptions ProgramOptions::from(const Words& words, const Words& names) {
    ProgramOptions options;
    if (!words.time.empty()) {
        options.timeOfDay = timeOfDayIn(words.time, names.time);
    }
    if (!words.runFor.empty()) {
        options.runFor = durationIn(words.runFor, names.runFor, 0);
    }
    if (!words.timeout.empty()) {
        options.timeout = durationIn(words.timeout, names.timeout, 1);
    }
    try {
        inputIn(words.input);
    } catch (const Error& error) {
        throw Error(fmt::format("{}, {}", names.input, error.what()));
    }
    options.input = words.input;
    return options;
}

} // namespace ddisim::win32
