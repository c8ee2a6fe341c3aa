#pragma once

#include "win32/kernel/clock.hpp"

#include <ddisim/drawing.hpp>

namespace ddisim::win32 {

/// What the world does while a program runs.
struct ProgramOptions {
    Milliseconds timeOfDay = Clock::kUsualStart;
    Milliseconds runFor{0};
    std::string input;
    /// The real time that it may take without waiting for a message. With none given, a WinMain has
    /// ten seconds, and a Paint has no limit.
    std::optional<Milliseconds> timeout;

    /// The same in the user's words. One that is empty keeps its default.
    struct Words {
        std::string time;
        std::string runFor;
        std::string input;
        std::string timeout;
    };
    /// Throws Error for a bad one, which it calls by its word in `names`.
    static ProgramOptions from(const Words& words, const Words& names);
};

/// Loads a module, runs its `void Paint(HDC)` or else its WinMain on the context, and unloads it,
/// so that each run starts afresh. Only a process that exports this floor's functions can do so,
/// and only on one thread at a time.
///
/// Calls that Windows would fail too are counted. A limit or a driver's failure throws Error.
/// Nothing can safely stop native code, so at the timeout the process ends, with status 2.
PlayReport runProgram(const std::filesystem::path& module, DeviceContext& dc,
                      const ProgramOptions& options = {});

} // namespace ddisim::win32
