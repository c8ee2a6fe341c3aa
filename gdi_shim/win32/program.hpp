#pragma once

#include <ddisim/drawing.hpp>

namespace ddisim::win32 {

/// Loads a module, calls its `void Paint(HDC)` on the context, and unloads it, so that each run
/// starts afresh. Only a process that exports this floor's functions can do so.
///
/// Calls that Windows would fail too are counted. A limit or a driver's failure throws Error.
PlayReport runProgram(const std::filesystem::path& module, DeviceContext& dc);

} // namespace ddisim::win32
