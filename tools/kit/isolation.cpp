#include "kit/isolation.hpp"

#include "kit/pictures.hpp"

#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstring>

namespace ddisim::kit {
namespace {

/// What the child has got to, in memory that outlives it.
struct ChildLog {
    DriverProfile profile;
    CallTally tally;
    std::size_t trial = 0;
    Seconds limit{};           ///< Of what it is doing.
    std::string_view function; ///< Of a constant, which the parent has at the same address.
    bool enabled = false;
    bool finished = false;
    std::optional<Fault> fault;
    std::array<char, 1024> detail{};

    void finish(const std::optional<Failure>& failure) {
        if (failure) {
            fault = failure->fault;
            function = failure->function;
            failure->detail.copy(detail.data(), detail.size() - 1);
        }
        finished = true;
    }
};

struct Unmap {
    void operator()(ChildLog* log) const { munmap(log, sizeof *log); }
};

std::unique_ptr<ChildLog, Unmap> sharedLogbook() {
    void* memory =
        mmap(nullptr, sizeof(ChildLog), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED) {
        throw std::bad_alloc();
    }
    return std::unique_ptr<ChildLog, Unmap>(new (memory) ChildLog);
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
    // A driver may step through every pixel of a far line, hidden or not.
    const std::int64_t shares = 1 + length / 50'000'000;
    // The kit's own work on each pixel of a very large surface must not count as a hang.
    const std::int64_t tenths = std::int64_t{surface.width} * surface.height / 10'000'000;
    return setup.timeLimit * shares + Seconds(0.1) * tenths;
}

std::optional<Failure> runTrials(TrialJudge& judge, const TrialSetup& setup,
                                 std::span<const Trial> trials,
                                 const std::filesystem::path& pictures, ChildLog& log) {
    const Size surface = judge.profile().size;
    for (const Trial& trial : trials) {
        Expectation expected(trial, judge.profile());
        if (!pictures.empty()) {
            savePictures(judge, trial, expected, pictures, false);
        }
        const Seconds limit = limitFor(setup, surface, trial.length());
        judge.allow(limit);
        std::optional<Failure> failure =
            within(timerFor(setup, limit), log, [&] { return judge.check(trial, expected); });
        judge.weighOtherGeometry(trial, expected, failure);
        log.tally = judge.tally();
        if (!pictures.empty()) {
            savePictures(judge, trial, expected, pictures, true);
        }
        if (failure) {
            return failure;
        }
        ++log.trial;
    }
    const Seconds limit = limitFor(setup, surface, 0);
    judge.allow(limit);
    return setup.lastCheck != nullptr
               ? within(timerFor(setup, limit), log, [&] { return (judge.*setup.lastCheck)(); })
               : std::nullopt;
}

[[noreturn]] void runChild(const TrialSetup& setup, std::span<const Trial> trials,
                           const std::filesystem::path& pictures, ChildLog& log) {
    const rlimit noCore{};
    setrlimit(RLIMIT_CORE, &noCore);
    // What a driver prints must stay out of the summary, and not be lost in a buffer.
    dup2(STDERR_FILENO, STDOUT_FILENO);
    static_cast<void>(std::setvbuf(stdout, nullptr, _IONBF, 0));
    for (const int signal : {SIGPROF, SIGALRM, SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT}) {
        static_cast<void>(std::signal(signal, SIG_DFL));
    }
    std::unique_ptr<TrialJudge> judge; // Never destroyed: only the life-cycle cases test that.
    try {
        judge = within(timerFor(setup, std::max(setup.timeLimit, Seconds(5))), log,
                       [&] { return std::make_unique<TrialJudge>(setup.display); });
        log.profile = judge->profile();
        log.enabled = true;
        judge->noteCallsIn(log.function);
        log.finish(runTrials(*judge, setup, trials, pictures, log));
    } catch (const HaltedError& error) {
        log.finish(Failure{faultOf(error.state), error.what()});
    } catch (const std::exception& error) {
        log.finish(Failure{Fault::Refused, error.what()});
    }
    _exit(0);
}

Failure failureOfDeath(int status, const ChildLog& log) {
    const std::string_view who = log.function.empty() ? "it" : log.function;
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

RunOutcome runIsolated(const TrialSetup& setup, std::span<const Trial> trials,
                       const std::filesystem::path& pictures) {
    const auto log = sharedLogbook();
    static_cast<void>(std::fflush(nullptr));
    const pid_t child = fork();
    if (child == 0) {
        runChild(setup, trials, pictures, *log);
    }
    int status = 0;
    while (child < 0 || waitpid(child, &status, 0) < 0) {
        if (child < 0 || errno != EINTR) {
            throw std::system_error(errno, std::generic_category(), "cannot run a child process");
        }
    }
    RunOutcome outcome{std::nullopt, log->trial, log->tally, log->profile, log->enabled};
    if (!log->finished) {
        outcome.failure = failureOfDeath(status, *log);
        outcome.tally.died = true;
    } else if (log->fault) {
        outcome.failure = {*log->fault, log->detail.data(), log->function};
    }
    return outcome;
}

} // namespace ddisim::kit
