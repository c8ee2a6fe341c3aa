#pragma once

#include <winddi.h>

#include <span>
#include <string_view>

namespace ddisim {

struct BuiltinDriver {
    std::string_view name;
    std::string_view summary;
    decltype(&DrvEnableDriver) enable;
};

/// The first is the default.
std::span<const BuiltinDriver> builtinDrivers();

} // namespace ddisim
