// A program's names, narrow or wide, as UTF-8. A null one is empty.
#pragma once

#include <windows.h>

#include <filesystem>
#include <string>

namespace ddisim::win32 {

inline std::string textOf(LPCSTR name) {
    return name == nullptr ? "" : name;
}

inline std::string textOf(LPCWSTR name) {
    std::u16string units;
    for (; name != nullptr && *name != 0; ++name) {
        units += static_cast<char16_t>(*name);
    }
    return std::filesystem::path(units).string();
}

} // namespace ddisim::win32
