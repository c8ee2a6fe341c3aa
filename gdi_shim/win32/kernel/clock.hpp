#pragma once

#include <atomic>
#include <chrono>

namespace ddisim::win32 {

using Milliseconds = std::chrono::milliseconds;

/// A program's simulated time. It passes only when the program waits.
class Clock {
public:
    static constexpr Milliseconds kUsualStart = std::chrono::seconds((10 * 60 + 9) * 60 + 30);

    static Clock& instance();

    /// `timeOfDay` is on 1 January 2000.
    void restart(Milliseconds timeOfDay);
    [[nodiscard]] Milliseconds elapsed() const { return Milliseconds(elapsed_); }
    /// It never goes back.
    void advanceTo(Milliseconds time);
    /// elapsed(), for the program. One that only watches the clock must see it move, so a thousand
    /// readings of the same time take a millisecond.
    Milliseconds read();
    /// The same, as a date and a time.
    std::chrono::sys_time<Milliseconds> readCalendar();

private:
    Milliseconds start_ = kUsualStart;
    std::atomic<Milliseconds::rep> elapsed_ = 0;
    std::atomic<int> readings_ = 0;
};

} // namespace ddisim::win32
