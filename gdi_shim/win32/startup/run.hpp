#pragma once

#include "win32/program.hpp"

#include <windows.h>

#include <csetjmp>

namespace ddisim::win32 {

class Desktop;

/// A program has either or both.
struct WinMains {
    decltype(WinMain)* narrow;
    decltype(wWinMain)* wide;

    [[nodiscard]] bool exist() const { return narrow != nullptr || wide != nullptr; }
};

/// One run of a program's code on a device. It starts the clock, so make it before that is loaded.
class Run {
public:
    Run(std::string name, DeviceContext& device, ProgramOptions options);

    void paint(void (*function)(HDC));
    /// Gives the program's exit code. Throws Error if it leaves no picture.
    int winMain(const WinMains& mains, std::string commandLine);
    /// Throws Error if a limit was passed or the driver failed.
    [[nodiscard]] PlayReport report() const;
    /// A message that names the program.
    [[nodiscard]] std::string about(std::string_view text) const;

    /// Ends the WinMain, which is running, as its call of exit.
    [[noreturn]] void exitProgram(int code);

private:
    void callUntilLeft(const std::function<int()>& entry);
    [[noreturn]] void leave();
    void judge(const Desktop& desktop);

    std::string name_;
    DeviceContext& device_;
    ProgramOptions options_;
    std::vector<std::string> warnings_;
    std::jmp_buf wayOut_{};
    int exitCode_ = 0;
    bool calledExit_ = false;
};

} // namespace ddisim::win32
