#pragma once

#include <windows.h>

#include <string>
#include <vector>

namespace ddisim::win32 {

/// UTF-8 as UTF-16, with a closing zero. Text that is not UTF-8 is taken as Latin-1.
std::vector<WCHAR> wideOf(const std::string& text);

} // namespace ddisim::win32
