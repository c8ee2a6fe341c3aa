#pragma once

#include "engine/engine.hpp"

namespace ddisim::kit {

/// What can be seen of a module's habits from outside it. A DLL's host sees more.
class NativeAudit {
public:
    void beforeCall();
    /// Notes in the engine what would break on Windows.
    void afterCall(std::string_view function, Engine& engine) const;

    bool measuresStack = false;

private:
    std::uintptr_t top_ = 0;     ///< Where the stack stood.
    std::uintptr_t painted_ = 0; ///< The lowest address of the part below it that is painted.
    int rounding_ = 0;
};

} // namespace ddisim::kit
