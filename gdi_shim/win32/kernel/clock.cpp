#include "win32/kernel/clock.hpp"

#include "win32/kernel/errors.hpp"

namespace ddisim::win32 {

Clock& Clock::instance() {
    static Clock clock;
    return clock;
}

void Clock::restart(Milliseconds timeOfDay) {
    start_ = timeOfDay;
    elapsed_ = 0;
    readings_ = 0;
}

void Clock::advanceTo(Milliseconds time) {
    if (time > elapsed()) {
        elapsed_ = time.count();
        readings_ = 0;
    }
}

Milliseconds Clock::read() {
    if (++readings_ > 1000) {
        advanceTo(elapsed() + Milliseconds(1));
    }
    return elapsed();
}

std::chrono::sys_time<Milliseconds> Clock::readCalendar() {
    return std::chrono::sys_days(std::chrono::year(2000) / 1 / 1) + start_ + read();
}

} // namespace ddisim::win32

using namespace ddisim::win32;

VOID ddisim_Sleep(DWORD milliseconds) {
    Clock::instance().advanceTo(Clock::instance().elapsed() + Milliseconds(milliseconds));
}

ULONGLONG ddisim_GetTickCount64() {
    return static_cast<ULONGLONG>(Clock::instance().read().count());
}

DWORD ddisim_GetTickCount() {
    return static_cast<DWORD>(GetTickCount64());
}

DWORD ddisim_timeGetTime() {
    return GetTickCount();
}

VOID GetLocalTime(LPSYSTEMTIME time) {
    using namespace std::chrono;
    const auto now = Clock::instance().readCalendar();
    const sys_days day = floor<days>(now);
    const year_month_day date(day);
    const hh_mm_ss clock(now - day);
    const auto word = [](auto value) { return static_cast<WORD>(value); };
    offer(time,
          {word(int{date.year()}), word(unsigned{date.month()}), word(weekday(day).c_encoding()),
           word(unsigned{date.day()}), word(clock.hours().count()), word(clock.minutes().count()),
           word(clock.seconds().count()), word(clock.subseconds().count())});
}

// The simulated machine is in Greenwich.
VOID GetSystemTime(LPSYSTEMTIME time) {
    GetLocalTime(time);
}
