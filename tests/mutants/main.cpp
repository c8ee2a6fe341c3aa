// Measures the conformance kit by the faults that it catches.
//
//     ddisim-mutants FOLDER [--each N] [--seeds N] [--drawings N] [--only NAME] [--least PERCENT]
//
// FOLDER keeps each mutant's source, module and verdict, so that a second run only tries the kit.

#include "kit/run/case_runner.hpp"
#include "mutate.hpp"
#include "search.hpp"
#include "support/files.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <random>
#include <thread>

namespace ddisim::mutants {
namespace {

namespace fs = std::filesystem;

struct Subject {
    std::string_view name;
    std::string_view path; ///< From the top of the checkout.
    std::string_view from; ///< Only the code between these two is mutated.
    std::string_view to;
    std::size_t share = 2; ///< Of the search's drawings, in halves. Wide lines are slow.
    bool heldOut = false;  ///< Its survivors are not named, so that no case is fitted to them.
};

constexpr auto kSubjects = std::to_array<Subject>({
    {"starter", "samples/driver/starter.c", "/* A segment in 28.4",
     "DHPDEV APIENTRY DrvEnablePDEV"},
    {"walker", "tests/mutants/drivers/walker.c", "typedef", "\nDRIVER("},
    {"software", "tests/drivers/software.c", "static LONGLONG FloorDiv",
     "static DHPDEV APIENTRY EnablePDEV"},
    {"scanline", "tests/mutants/drivers/scanline.c", "typedef", "\nDRIVER("},
    {"bars", "tests/mutants/drivers/bars.c", "static", "\nDRIVER("},
    {"pieces", "tests/mutants/drivers/pieces.c", "typedef", "\nDRIVER(", 1},
    {"slices", "tests/mutants/drivers/slices.c", "static", "\nDRIVER(", 2, true},
});

constexpr Size kMutantSurface{160, 120};
constexpr std::uint32_t kMostSeeds = 32;

struct Choices {
    fs::path folder;
    std::size_t each = 170; ///< Mutants of each driver.
    std::uint32_t seeds = 10;
    std::size_t drawings = 10'000;
    double least = 99;
    std::string only = {};
};

struct Score {
    int made = 0;
    int wrong = 0;
    int slow = 0;
    std::array<int, kMostSeeds> caught{};

    void add(const Score& other) {
        made += other.made;
        wrong += other.wrong;
        slow += other.slow;
        std::ranges::transform(caught, other.caught, caught.begin(), std::plus());
    }

    /// Prints it, and returns the percentage that the worst seed caught.
    double report(std::string_view name,
                  std::uint32_t seeds) const { // NOLINT(modernize-use-nodiscard)
        const auto [fewest, most] = std::ranges::minmax(std::span(caught).first(seeds));
        const double percent = wrong == 0 ? 100 : 100.0 * fewest / wrong;
        fmt::print(
            "{}: {} mutants, {} wrong, {} only slow; each seed caught {} to {}, at least {:.1f}%\n",
            name, made, wrong, slow, fewest, most, percent);
        static_cast<void>(std::fflush(stdout));
        return percent;
    }
};

/// Returns the module's bytes, or none if it does not compile.
std::string compiled(const fs::path& stem, const std::string& source) {
    const fs::path module = stem.string() + ".so";
    if (const fs::path file = stem.string() + ".c"; !exists(file)) {
        writeWhole(file, source);
        const std::string command = fmt::format(
            "cc -O1 -fwrapv -fPIC -shared -nostdlib -pipe -s -Wl,--build-id=none -Wno-multichar "
            "-Werror=incompatible-pointer-types "
            "-I'{0}/ddi/winddi' -I'{0}/tests/mutants/drivers' '{1}' -o '{2}' 2>/dev/null",
            DDISIM_SOURCE, file.string(), module.string());
        static_cast<void>(std::system(command.c_str()) == 0); // NOLINT(concurrency-mt-unsafe)
    }
    return exists(module) ? readInput(module) : "";
}

/// Cases do not depend on each other, so those that caught something lately go first.
class Catcher {
public:
    bool catches(kit::CaseRunner& runner) {
        runner.results.clear();
        std::ptrdiff_t passed = 0;
        runner.run(cases_, [&](const kit::CaseResult& result) {
            return result.outcome != Outcome::Failed && ++passed > 0;
        });
        if (passed == std::ssize(cases_)) {
            return false;
        }
        std::rotate(cases_.begin(), cases_.begin() + passed, cases_.begin() + passed + 1);
        return true;
    }

private:
    std::vector<kit::Case> cases_ = kit::allCases();
};

/// One driver and its mutants.
class Brood {
public:
    Brood(const Subject& subject, const Choices& choices)
        : subject_(subject), choices_(choices),
          source_(readInput(fs::path(DDISIM_SOURCE) / subject.path)) {
        // With equal steps, some faults in styles would make no difference.
        if (const std::size_t at = source_.find("X_STEP = 1, Y_STEP = 1, DEN = 3");
            at != std::string::npos) {
            source_.replace(at, source_.find(" }", at) - at, "X_STEP = 3, Y_STEP = 4, DEN = 12");
        }
        sound_ = compiled(stemOf(source_), source_);
        // In a seeded order, with every second one a change of type for as long as those last.
        std::vector<Mutation> all =
            mutationsOf(source_, source_.find(subject.from), source_.find(subject.to));
        std::mt19937 random(1); // NOLINT(cert-msc51-cpp)
        for (bool ofType = true; !all.empty(); ofType = !ofType) {
            const auto wanted = std::ranges::stable_partition(
                all, [&](const Mutation& m) { return m.isOfType == ofType; });
            const auto count = static_cast<std::size_t>(wanted.begin() - all.begin());
            const auto chosen = all.begin() + static_cast<std::ptrdiff_t>(
                                                  random() % (count != 0 ? count : all.size()));
            mutations_.push_back(*chosen);
            all.erase(chosen);
        }
    }

    /// Compiles the first so many that are not the sound driver over again.
    void make() {
        std::vector<Mutation> made;
        const std::size_t workers = std::max(std::thread::hardware_concurrency(), 1U);
        for (std::size_t next = 0; made.size() < choices_.each && next < mutations_.size();) {
            const std::span batch =
                std::span(mutations_).subspan(next, std::min(workers, mutations_.size() - next));
            std::vector<std::string> modules(batch.size());
            {
                std::vector<std::jthread> threads;
                for (std::size_t i = 0; i < batch.size(); ++i) {
                    threads.emplace_back([&, i] {
                        modules[i] = compiled(stemOf(batch[i].appliedTo(source_)),
                                              batch[i].appliedTo(source_));
                    });
                }
            }
            for (std::size_t i = 0; i < batch.size() && made.size() < choices_.each; ++i, ++next) {
                if (!modules[i].empty() && modules[i] != sound_) {
                    made.push_back(batch[i]);
                }
            }
        }
        mutations_ = std::move(made);
    }

    /// On all cores, in processes, since the kit forks.
    Score score() {
        requireSound();
        if (std::ranges::any_of(mutations_,
                                [&](const Mutation& m) { return !exists(verdictFileOf(m)); })) {
            search_.emplace(displayOf(source_), choices_.drawings * subject_.share / 2);
        }
        struct Shared {
            std::atomic<std::size_t> next;
            std::array<Score, 64> scores;
        };
        auto* shared = new (mmap(nullptr, sizeof(Shared), PROT_READ | PROT_WRITE,
                                 MAP_SHARED | MAP_ANONYMOUS, -1, 0)) Shared();
        for (Score& score : std::span(shared->scores)
                                .first(std::clamp(std::thread::hardware_concurrency(), 1U, 64U))) {
            if (fork() == 0) {
                dup2(open("/dev/null", O_WRONLY), STDERR_FILENO); // For what a dying mutant prints.
                Catcher catcher;
                for (std::size_t i = 0; (i = shared->next++) < mutations_.size();) {
                    tryMutant(mutations_[i], catcher, score);
                }
                _exit(0);
            }
        }
        for (int status = 0; wait(&status) > 0;) {
            if (status != 0) {
                throw Error("a worker died");
            }
        }
        Score sum;
        std::ranges::for_each(shared->scores, [&](const Score& score) { sum.add(score); });
        munmap(shared, sizeof *shared);
        return sum;
    }

private:
    /// Otherwise every mutant would be caught, for a fault that is not its own.
    void requireSound() const {
        const kit::Options options{.displays = {}, .seeds = choices_.seeds};
        const DisplayOptions display = displayOf(source_);
        kit::CaseRunner runner(display, options);
        runner.run(kit::allCases(), [&](const kit::CaseResult& result) {
            if (result.outcome == Outcome::Failed) {
                throw Error(fmt::format("{} fails as it is: {}\n{}", subject_.name, result.detail,
                                        result.command));
            }
            return true;
        });
    }

    [[nodiscard]] fs::path stemOf(const std::string& source) const {
        return choices_.folder /
               fmt::format("{}-{:016x}", subject_.name, std::hash<std::string>()(source));
    }
    [[nodiscard]] fs::path verdictFileOf(const Mutation& mutation) const {
        return fmt::format("{}-{}.verdict", stemOf(mutation.appliedTo(source_)).string(),
                           choices_.drawings);
    }
    [[nodiscard]] DisplayOptions displayOf(const std::string& source) const {
        return {.size = kMutantSurface, .driver = stemOf(source).string() + ".so"};
    }

    void tryMutant(const Mutation& mutation, Catcher& catcher, Score& score) const {
        const DisplayOptions display = displayOf(mutation.appliedTo(source_));
        if (std::string witness; !exists(verdictFileOf(mutation))) {
            const Search::Verdict verdict = search_->judge(display.driver, witness);
            writeWhole(verdictFileOf(mutation),
                       fmt::format("{}\n{}", static_cast<char>(verdict), witness));
        }
        const auto verdict =
            static_cast<Search::Verdict>(readInput(verdictFileOf(mutation)).front());
        ++score.made;
        score.slow += verdict == Search::Verdict::Slow ? 1 : 0;
        if (verdict != Search::Verdict::Wrong) {
            return;
        }
        ++score.wrong;
        kit::Options options{.displays = {}, .timeLimit = 0.3};
        kit::CaseRunner runner(display, options);
        runner.children = 1;
        std::string missed;
        for (options.seed = 1; options.seed <= choices_.seeds; ++options.seed) {
            const bool caught = catcher.catches(runner);
            score.caught.at(options.seed - 1) += caught ? 1 : 0;
            missed += caught ? "" : fmt::format(" {}", options.seed);
        }
        if (!missed.empty() && !subject_.heldOut) {
            fmt::print("  {}:{}\n    survives seeds{}; see {}\n", subject_.path,
                       mutation.describe(source_), missed, verdictFileOf(mutation).string());
            static_cast<void>(std::fflush(stdout));
        }
    }

    const Subject& subject_;
    const Choices& choices_;
    std::string source_;
    std::string sound_;
    std::vector<Mutation> mutations_;
    std::optional<Search> search_;
};

Choices choicesIn(std::span<char*> words) {
    Choices choices{fs::absolute(words.size() > 1 ? words[1] : "mutants")};
    for (std::size_t i = 2; i < words.size(); i += 2) {
        const std::string option = words[i];
        const std::string value = i + 1 < words.size() ? words[i + 1] : "";
        if (option == "--each") {
            choices.each = std::stoul(value);
        } else if (option == "--seeds") {
            choices.seeds =
                std::clamp(static_cast<std::uint32_t>(std::stoul(value)), 1U, kMostSeeds);
        } else if (option == "--drawings") {
            choices.drawings = std::max(std::stoul(value), 2UL);
        } else if (option == "--least") {
            choices.least = std::stod(value);
        } else if (option == "--only") {
            choices.only = value;
        } else {
            throw Error("unknown option " + option +
                        "; give --each, --seeds, --drawings, --only or --least");
        }
    }
    return choices;
}

bool measure(const Choices& choices) {
    const rlimit noCore{};
    setrlimit(RLIMIT_CORE, &noCore);
    makeFolder(choices.folder);
    Score inSight;
    for (const Subject& subject : kSubjects) {
        if (!choices.only.empty() && choices.only.find(subject.name) == std::string::npos) {
            continue;
        }
        Brood brood(subject, choices);
        brood.make();
        const Score score = brood.score();
        if (subject.heldOut) {
            score.report(fmt::format("{}, kept out of sight", subject.name), choices.seeds);
        } else {
            score.report(subject.name, choices.seeds);
            inSight.add(score);
        }
    }
    return inSight.report("All that are in sight", choices.seeds) >= choices.least;
}

} // namespace
} // namespace ddisim::mutants

int main(int argc, char** argv) try {
    using namespace ddisim::mutants;
    return measure(choicesIn({argv, static_cast<std::size_t>(argc)})) ? 0 : 1;
} catch (const std::exception& error) {
    fmt::print(stderr, "ddisim-mutants: {}\n", error.what());
    return 2;
}
