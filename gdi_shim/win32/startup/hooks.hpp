#pragma once

#include <ctime>
#include <optional>

namespace ddisim::win32 {

/// Ends the WinMain that is running on this thread. Returns if there is none.
void exitIfInProgram(int code);
/// What time() gives to that WinMain, if there is one.
std::optional<std::time_t> programTime();

} // namespace ddisim::win32
