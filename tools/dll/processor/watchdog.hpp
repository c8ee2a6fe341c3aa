#pragma once

#include "dll/guest.hpp"

#include <fmt/format.h>

#include <chrono>
#include <ctime>
#include <optional>

namespace ddisim::dll {

/// Limits the processor time of a call, so that a busy machine does not make it look like a hang.
class Watchdog {
public:
    using Seconds = std::chrono::duration<double>;

    void start(Seconds limit) {
        limit_ = limit;
        started_ = std::chrono::steady_clock::now();
        baseline_.reset();
    }

    /// Throws a Hang if the time is up.
    void check() {
        // The processor's clock is slow to read, and most calls end long before it matters.
        const Seconds passed = std::chrono::steady_clock::now() - started_;
        if (passed < (baseline_ ? limit_ : Seconds(0.001))) {
            return;
        }
        timespec time{};
        clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
        const Seconds used =
            std::chrono::seconds(time.tv_sec) + std::chrono::nanoseconds(time.tv_nsec);
        baseline_ = baseline_.value_or(used);
        if (used - *baseline_ > limit_) {
            throw Hang(fmt::format("it ran for {:.2g} s and did not return", limit_.count()));
        }
    }

private:
    Seconds limit_{};
    std::chrono::steady_clock::time_point started_;
    std::optional<Seconds> baseline_;
};

} // namespace ddisim::dll
