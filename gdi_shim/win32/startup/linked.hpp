#pragma once

#include "win32/startup/run.hpp"

namespace ddisim::win32 {

/// The main of a program that is linked with the library. The arguments are the program's own, so
/// the options come from the environment.
int runLinked(const WinMains& mains, std::span<char* const> arguments);

} // namespace ddisim::win32
