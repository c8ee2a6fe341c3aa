#pragma once

#include <ddisim/display.hpp>

namespace ddisim::dll {

/// Is told of a crash while a driver is being disabled, when there is no call left to fail.
using Warn = std::function<void(const std::string& message)>;

/// If the options' driver is a Windows DLL, reads it and makes them run it. Throws if it cannot be
/// run.
void hostIfDll(DisplayOptions& options, const Warn& warn = {});

} // namespace ddisim::dll
