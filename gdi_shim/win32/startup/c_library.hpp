// Takes the place of the C library's exit, time and clock, so that a WinMain cannot end the process
// or see the real time. To any other caller they are as usual.
//
// These are definitions. Include this only in the file that has the process's main.
#pragma once

#include "win32/kernel/clock.hpp"
#include "win32/startup/hooks.hpp"

#include <dlfcn.h>

#include <cstdio>
#include <cstdlib>

// NOLINTBEGIN(misc-definitions-in-headers,readability-inconsistent-declaration-parameter-name)
#pragma GCC visibility push(default)

extern "C" void exit(int code) noexcept {
    ddisim::win32::exitIfInProgram(code);
    if (void* usual = dlsym(RTLD_NEXT, "exit")) {
        reinterpret_cast<void (*)(int)>(usual)(code);
    }
    static_cast<void>(std::fflush(nullptr)); // A static program has no other exit.
    std::_Exit(code);
}

extern "C" std::time_t time(std::time_t* copy) noexcept {
    using Real = std::chrono::system_clock;
    const std::time_t now = ddisim::win32::programTime().value_or(Real::to_time_t(Real::now()));
    return copy == nullptr ? now : *copy = now;
}

extern "C" std::clock_t clock() noexcept {
    if (ddisim::win32::programTime()) {
        return ddisim::win32::Clock::instance().read().count() * (CLOCKS_PER_SEC / 1000);
    }
    timespec used{};
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &used);
    return used.tv_sec * CLOCKS_PER_SEC + used.tv_nsec / (1'000'000'000 / CLOCKS_PER_SEC);
}

#pragma GCC visibility pop
// NOLINTEND(misc-definitions-in-headers,readability-inconsistent-declaration-parameter-name)
