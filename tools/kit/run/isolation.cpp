#include "kit/run/isolation.hpp"

#include "engine/describe.hpp"
#include "kit/judge/survey.hpp"
#include "kit/run/coverage.hpp"
#include "kit/run/pictures.hpp"

#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstring>
#include <ctime>

namespace ddisim::kit {

/// What the child has got to, in memory that outlives it.
struct Child::Log {
    template <std::size_t Size>
    struct Text {
        void operator=(std::string_view text) { letters[text.copy(letters.data(), Size - 1)] = 0; }
        [[nodiscard]] std::string get() const {
            return {letters.data(), strnlen(letters.data(), Size)};
        }

        std::array<char, Size> letters;
    };

    struct PlainHazard {
        Hazard::Kind kind;
        Text<400> text;
        std::string_view function;
    };

    void note(const TrialJudge& judge) {
        tally = judge.tally();
        tally.tooFar = tooFar;
        for (; hazardCount < std::min(judge.hazards().size(), hazards.size()); ++hazardCount) {
            const Hazard& hazard = judge.hazards()[hazardCount];
            PlainHazard& copy = hazards.at(hazardCount);
            copy.kind = hazard.kind;
            copy.text = hazard.text;
            copy.function = hazard.function;
        }
    }

    void finish(const std::optional<Failure>& failure) {
        if (failure) {
            fault = failure->fault;
            function = failure->function;
            detail = failure->detail;
        }
        finished = true;
    }

    DriverProfile profile;
    CallTally tally;
    int tooFar = 0;
    std::size_t trial = 0;
    Seconds limit{}; ///< Of what it is doing.
    Seconds drawingTime{};
    std::string_view function; ///< Of a constant, which the parent has at the same address.
    ULONG diedIn = INDEX_LAST; ///< The driver's function, by its index.
    bool enabled = false;
    bool finished = false;
    std::optional<Fault> fault;
    Text<4096> detail;
    std::size_t hazardCount = 0;
    std::array<PlainHazard, 64> hazards;
    Repertoire repertoire;
};

namespace {

using ChildLog = Child::Log;

std::shared_ptr<ChildLog> sharedLogbook() {
    void* memory =
        mmap(nullptr, sizeof(ChildLog), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED) {
        throw std::bad_alloc();
    }
    return {new (memory) ChildLog, [](ChildLog* log) { munmap(log, sizeof *log); }};
}

/// Makes each fatal signal first note which of the driver's functions was running.
void noteDeathIn(ChildLog& log) {
    static ChildLog* dying = nullptr;
    static std::array<char, 65536> spareStack; // For a driver that has used up its own.
    dying = &log;
    const stack_t stack{spareStack.data(), 0, spareStack.size()};
    sigaltstack(&stack, nullptr);
    struct sigaction action {};
    action.sa_flags = static_cast<int>(SA_ONSTACK | SA_RESETHAND | SA_NODEFER);
    action.sa_handler = [](int signal) {
        dying->diedIn = Engine::runningFunction();
        static_cast<void>(std::signal(signal, SIG_DFL));
        static_cast<void>(std::raise(signal));
    };
    for (const int signal : {SIGPROF, SIGALRM, SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGTRAP}) {
        sigaction(signal, &action, nullptr);
    }
    static_cast<void>(std::atexit([] { dying->diedIn = Engine::runningFunction(); }));
}

/// A driver that waits uses no processor time, so the clock has a limit too.
constexpr int kWaitingFactor = 5;

/// Either timer's signal ends the process. A limit of 0 stops them.
void setTimers(Seconds limit) {
    const auto set = [](auto timer, Seconds time) {
        const auto microseconds =
            std::chrono::duration_cast<std::chrono::microseconds>(time).count();
        const itimerval value{{}, {microseconds / 1'000'000, microseconds % 1'000'000}};
        setitimer(timer, &value, nullptr);
    };
    set(ITIMER_PROF, limit);
    set(ITIMER_REAL, kWaitingFactor * limit);
}

template <class Work>
auto within(Seconds limit, ChildLog& log, Work&& work) {
    log.limit = limit;
    setTimers(limit);
    auto result = work();
    setTimers({});
    return result;
}

/// Emulated code is slower. Its host halts a call that takes too long, and can say where, so the
/// timer is then only for a drawing of very many calls.
Seconds timerFor(const TrialSetup& setup, Seconds limit) {
    return setup.display.host ? 5 * limit : limit;
}

Seconds limitFor(const TrialSetup& setup, Size surface, std::int64_t length) {
    // A driver may step through every pixel of a far line, hidden or not. A DLL that does is too
    // slow to wait for.
    const std::int64_t shares =
        setup.display.host ? 1 : 1 + std::min<std::int64_t>(length / 50'000'000, 5);
    // The kit's own work on each pixel of a very large surface must not count as a hang.
    const std::int64_t tenths = std::int64_t{surface.width} * surface.height / 10'000'000;
    return setup.timeLimit * shares + Seconds(0.1) * tenths;
}

std::optional<Failure> runLastCheck(TrialJudge& judge, const TrialSetup& setup, ChildLog& log) {
    if (setup.lastCheck == nullptr) {
        return std::nullopt;
    }
    const Seconds limit = limitFor(setup, judge.profile().size, 0);
    judge.allow(limit);
    return within(timerFor(setup, limit), log, [&] { return (judge.*setup.lastCheck)(); });
}

std::optional<Failure> runTrial(TrialJudge& judge, const TrialSetup& setup, const Trial& trial,
                                const std::filesystem::path& pictures, ChildLog& log) {
    Expectation expected(trial, judge.profile());
    if (!pictures.empty()) {
        savePictures(judge, trial, expected, pictures, false);
    }
    const Seconds limit = limitFor(setup, judge.profile().size, trial.length());
    judge.allow(limit);
    const std::clock_t start = trial.length() > kFarLength ? std::clock() : 0;
    std::optional<Failure> failure =
        within(timerFor(setup, limit), log, [&] { return judge.check(trial, expected); });
    log.drawingTime =
        Seconds(start == 0 ? 0 : static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
    judge.weighOtherGeometry(trial, expected, failure);
    log.note(judge);
    if (!pictures.empty()) {
        savePictures(judge, trial, expected, pictures, true);
    }
    return failure;
}

std::optional<Failure> runTrials(TrialJudge& judge, const TrialSetup& setup, const Trials& trials,
                                 const std::filesystem::path& pictures, ChildLog& log) {
    // A driver that steps through far lines gets some time for them, and then only shorter ones.
    constexpr std::int64_t kQuickLength = 4'000'000;
    constexpr Seconds kSlow(0.05);
    Seconds slowTimeLeft = 3 * setup.timeLimit;
    for (const Trial& trial : trials) {
        if (trial.length() >
            (slowTimeLeft.count() > 0 ? setup.longest : std::min(setup.longest, kQuickLength))) {
            log.tally.tooFar = ++log.tooFar;
        } else if (std::optional<Failure> failure = runTrial(judge, setup, trial, pictures, log)) {
            // Other cases report a wrong drawing, so here it must not hide a leak.
            const std::optional<Failure> last = runLastCheck(judge, setup, log);
            return last && last->fault == Fault::LifeCycle && !judge.tally().died ? last : failure;
        } else if (log.drawingTime > kSlow) {
            slowTimeLeft -= log.drawingTime;
        }
        ++log.trial;
    }
    return runLastCheck(judge, setup, log);
}

void prepareChild(pid_t parent, ChildLog& log) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (getppid() != parent) {
        _exit(0);
    }
    const rlimit noCore{};
    setrlimit(RLIMIT_CORE, &noCore);
    // What a driver prints must stay out of the summary, and not be lost in a buffer.
    dup2(STDERR_FILENO, STDOUT_FILENO);
    static_cast<void>(std::setvbuf(stdout, nullptr, _IONBF, 0));
    noteDeathIn(log);
}

Failure failureOfDeath(int status, const ChildLog& log) {
    const std::string_view function = nameOfDriverFunction(log.diedIn);
    const std::string_view who = function.empty() ? "it" : function;
    if (!WIFSIGNALED(status)) {
        return {Fault::Crash,
                fmt::format("{} ended the process, with status {}", who, WEXITSTATUS(status))};
    }
    const double limit = log.limit.count();
    if (WTERMSIG(status) == SIGPROF) {
        return {Fault::Hang,
                fmt::format("{} hung: it ran for {:g} s and did not return", who, limit)};
    }
    if (WTERMSIG(status) == SIGALRM) {
        return {Fault::Hang, fmt::format("{} hung: it waited for {:g} s and did not return", who,
                                         kWaitingFactor * limit)};
    }
    const char* cause = strsignal(WTERMSIG(status)); // NOLINT(concurrency-mt-unsafe)
    return {Fault::Crash, fmt::format("{} crashed: {}", who, cause)};
}

} // namespace

Child::Child(const TrialSetup& setup, const std::function<Trials()>& makeTrials,
             const std::filesystem::path& pictures) {
    start(setup, [&](TrialJudge& judge, Log& log) {
        if (setup.measuresStack) {
            judge.measureStack();
        }
        return runTrials(judge, setup, makeTrials(), pictures, log);
    });
}

Child::Child(const TrialSetup& setup, Family family) {
    start(setup, [&](TrialJudge& judge, Log& log) {
        const Seconds limit = limitFor(setup, judge.profile().size, 0);
        judge.allow(limit);
        survey(judge, family, log.repertoire, [&] { setTimers(timerFor(setup, limit)); });
        return std::nullopt;
    });
}

void Child::start(const TrialSetup& setup, const Work& work) {
    log_ = sharedLogbook();
    static_cast<void>(std::fflush(nullptr));
    const pid_t parent = getpid();
    id_ = fork();
    if (id_ < 0) {
        throw std::system_error(errno, std::generic_category(), "cannot run a child process");
    }
    if (id_ != 0) {
        return;
    }
    Log& log = *log_;
    prepareChild(parent, log);
    std::unique_ptr<TrialJudge> judge; // Never destroyed: only the life-cycle cases test that.
    try {
        judge = within(timerFor(setup, std::max(setup.timeLimit, Seconds(5))), log,
                       [&] { return std::make_unique<TrialJudge>(setup.display); });
        log.profile = judge->profile();
        log.enabled = true;
        log.note(*judge);
        log.finish(work(*judge, log));
        log.note(*judge);
    } catch (const HaltedError& error) {
        log.finish(Failure{faultOf(error.state), error.what()});
    } catch (const std::exception& error) {
        log.finish(Failure{Fault::Refused, error.what()});
    }
    setTimers(Seconds(5));
    saveCoverage(setup.display);
    _exit(0);
}

Child::~Child() {
    if (id_ > 0) {
        kill(id_, SIGKILL);
        waitpid(id_, nullptr, 0);
    }
}

RunOutcome Child::outcome() {
    int status = 0;
    while (waitpid(id_, &status, 0) < 0) {
        if (errno != EINTR) {
            throw std::system_error(errno, std::generic_category(),
                                    "cannot wait for a child process");
        }
    }
    id_ = 0;
    const Log& log = *log_;
    RunOutcome outcome{std::nullopt, log.trial, log.tally,       log.profile,
                       log.enabled,  {},        log.drawingTime, log.repertoire};
    for (std::size_t i = 0; i < std::min(log.hazardCount, log.hazards.size()); ++i) {
        const auto& [kind, text, function] = log.hazards.at(i);
        outcome.hazards.push_back({kind, text.get(), function});
    }
    if (!log.finished) {
        outcome.failure = failureOfDeath(status, log);
        outcome.tally.died = true;
    } else if (log.fault) {
        outcome.failure = {*log.fault, log.detail.get(), log.function};
    }
    return outcome;
}

RunOutcome runIsolated(const TrialSetup& setup, std::span<const Trial> trials,
                       const std::filesystem::path& pictures) {
    return Child(
               setup, [&] { return Trials(trials.begin(), trials.end()); }, pictures)
        .outcome();
}

void runHere(const TrialSetup& setup, std::span<const Trial> trials) {
    TrialJudge judge(setup.display);
    judge.allow(std::chrono::hours(24));
    for (const Trial& trial : trials) {
        if (judge.check(trial)) {
            break;
        }
    }
    if (setup.lastCheck != nullptr) {
        (judge.*setup.lastCheck)();
    }
}

} // namespace ddisim::kit
