#include "kit/case_runner.hpp"

#include "kit/shrink.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

namespace ddisim::kit {
namespace {

/// As one word of a shell command, on one line.
std::string shellWord(std::string_view word) {
    constexpr std::string_view kSafe =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=./,:";
    if (!word.empty() && word.find_first_not_of(kSafe) == std::string_view::npos) {
        return std::string(word);
    }
    std::string text = "'";
    for (const char c : word) {
        if (static_cast<unsigned char>(c) < ' ') {
            text += fmt::format("'$'\\x{:02x}''", static_cast<int>(c));
        } else {
            text += c == '\'' ? "'\\''" : std::string(1, c);
        }
    }
    return text + "'";
}

std::string prefixed(std::string_view prefix, std::string_view lines) {
    std::string text;
    while (!lines.empty()) {
        const std::size_t end = std::min(lines.find_first_of("\r\n"), lines.size());
        text.append(prefix).append(lines.substr(0, end)).append("\n");
        lines.remove_prefix(std::min(end + 1, lines.size()));
    }
    return text;
}

/// A fault in the thousandth rectangle of a clip has no small drawing. Its file has it all.
std::string abridged(std::string_view lines) {
    constexpr std::ptrdiff_t kKept = 10;
    const std::ptrdiff_t count = std::ranges::count(lines, '\n');
    if (count <= 3 * kKept) {
        return std::string(lines);
    }
    const auto startOf = [&](std::ptrdiff_t line) {
        std::size_t at = 0;
        for (; line > 0; --line) {
            at = lines.find('\n', at) + 1;
        }
        return at;
    };
    return fmt::format("{}// {} more lines\n{}", lines.substr(0, startOf(kKept)), count - 2 * kKept,
                       lines.substr(startOf(count - kKept)));
}

} // namespace

std::string CaseResult::account() const {
    std::string text = fmt::format("  Rule:   {}\n  Fault:  {}\n", tested.rule,
                                   failure ? failure->detail : "none");
    if (failure && !failure->function.empty()) {
        text += fmt::format("  In:     {}\n", failure->function);
    }
    if (!scene.empty()) {
        text += fmt::format("  Smallest drawing ({}.gdi, with its pictures beside it):\n{}",
                            files.string(), prefixed("      ", abridged(scene)));
    }
    return text + fmt::format("  Repeat: {}\n", command);
}

RunOutcome tryCase(const Case& tested, std::span<const Trial> trials, const DriverProfile& profile,
                   TrialSetup& setup) {
    setup.lastCheck = tested.lastCheck;
    RunOutcome outcome;
    for (const Route route : tested.routes(profile, setup.display.route)) {
        setup.display.route = route;
        const CallTally earlier = outcome.tally;
        outcome = runIsolated(setup, trials);
        outcome.tally += earlier;
        if (outcome.failure) {
            break;
        }
    }
    return outcome;
}

CaseRunner::CaseRunner(const DisplayOptions& display, const Options& options)
    : display_(display), options_(options), probe_(runIsolated({display}, {})),
      timeLimit_(options.timeLimit) {
    if (probe_.failure && probe_.failure->fault == Fault::Refused) {
        throw Error(probe_.failure->detail);
    }
}

std::string CaseRunner::displayFlags(Route route) const {
    std::string flags =
        fmt::format("--driver {} --device {}", shellWord(display_.driver), display_.device);
    if (display_.size) {
        flags += fmt::format(" --size {}x{}", display_.size->width, display_.size->height);
    }
    if (display_.depth) {
        flags += fmt::format(" --depth {}", *display_.depth);
    }
    if (display_.aspect) {
        flags += fmt::format(" --aspect {}:{}", display_.aspect->width, display_.aspect->height);
    }
    if (display_.packing) {
        flags += fmt::format(" --packing {}",
                             kPackingNames.at(static_cast<std::size_t>(*display_.packing)));
    }
    if (const auto steps = display_.styleSteps) {
        flags += fmt::format(" --style-steps {},{},{}", steps->x, steps->y, steps->den);
    }
    if (route != Route::Driver) {
        flags += route == Route::Fill ? " --route fill" : " --route paint";
    }
    if (display_.geometry == Geometry::Ideal) {
        flags += " --geometry ideal";
    }
    for (const auto& [key, value] : display_.settings) {
        flags += " --set " + shellWord(fmt::format("{}={}", key, value));
    }
    return flags;
}

const CaseResult& CaseRunner::run(const Case& tested) {
    CaseResult& result = results.emplace_back(CaseResult{tested});
    result.command = fmt::format("ddisim conform {} --seed {} --filter {}",
                                 displayFlags(display_.route), options_.seed, tested.name);
    std::string stem = fmt::format("{}-{}", display_.device, tested.name);
    std::ranges::replace(stem, '/', '-');
    result.files = options_.folder / stem;
    for (const char* suffix : {".gdi", "-expected.png", "-actual.png", "-difference.png"}) {
        std::filesystem::remove(result.files.string() + suffix); // They are of an earlier run.
    }
    if (probe_.failure) {
        result.failure = {probe_.failure->fault,
                          "while it was being enabled, " + probe_.failure->detail};
        return result;
    }

    TrialSetup setup{display_, timeLimit_};
    const std::vector<Trial> trials = tested.trialsFor(probe_.profile, options_.seed);
    const RunOutcome outcome = tryCase(tested, trials, probe_.profile, setup);
    result.tally = outcome.tally;
    result.failure = outcome.failure;
    if (outcome.failure) {
        // One hang has had its full time. A driver that hangs everywhere must not take all day.
        if (outcome.failure->fault == Fault::Hang) {
            timeLimit_ = Seconds(options_.timeLimit / 10);
            shrinkingLeft_ = std::min(shrinkingLeft_, Seconds(3));
        }
        setup.display.trace = {};
        investigate(result, setup, trials, outcome.trial);
    }
    return result;
}

void CaseRunner::investigate(CaseResult& result, const TrialSetup& setup,
                             std::span<const Trial> trials, std::size_t failed) {
    const Fault fault = result.failure->fault;
    TrialSetup hasty = setup;
    hasty.timeLimit = timeLimit_;
    const auto failsAlone = [&](std::span<const Trial> some) {
        const std::optional<Failure> failure = runIsolated(hasty, some).failure;
        return failure && failure->fault == fault;
    };
    if (failed == trials.size()) {
        if (failsAlone({})) {
            return; // It takes no drawing at all.
        }
        failed = static_cast<std::size_t>(std::ranges::find_if(trials,
                                                               [&](const Trial& t) {
                                                                   return failsAlone({&t, 1});
                                                               }) -
                                          trials.begin());
        if (failed == trials.size()) {
            return;
        }
    }

    // The first failures matter most, so they get most of the time.
    const auto start = std::chrono::steady_clock::now();
    const bool outOfTime = fault == Fault::Hang && shrinkingLeft_ < hasty.timeLimit;
    const Trial smallest =
        outOfTime ? trials[failed] : shrink(trials[failed], fault, hasty, shrinkingLeft_ / 3);
    if (outOfTime) {
        hasty.timeLimit /= 20; // This run is only for the expected picture.
    }
    const RunOutcome again = runIsolated(hasty, {&smallest, 1}, result.files);
    shrinkingLeft_ -= std::chrono::steady_clock::now() - start;
    if (!again.failure) {
        result.failure->detail += ", but only after the case's earlier drawings";
    } else if (fault != Fault::Hang) {
        result.failure = again.failure;
    }
    result.scene = smallest.scene();
    const std::string scenePath = result.files.string() + ".gdi";
    // Without its LINEATTRS the scene draws nothing, so only the kit can trace it.
    const std::string tracing = smallest.form == Trial::Form::Attrs
                                    ? result.command
                                    : fmt::format("ddisim render {} {}", shellWord(scenePath),
                                                  displayFlags(setup.display.route));
    const std::string heading =
        fmt::format("{}: {}\nFault: {}\nRepeat: {}\nTrace: {} --trace", result.tested.name,
                    result.tested.rule, result.failure->detail, result.command, tracing);
    writeWhole(scenePath, prefixed("// ", heading) + result.scene);
}

} // namespace ddisim::kit
