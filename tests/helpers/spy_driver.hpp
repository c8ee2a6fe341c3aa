#pragma once

#include <ddisim/ddisim.hpp>
#include <winddi.h>

namespace ddisim::testing {

/// A 64x64 driver in this process, whose drawing functions are whatever a test sets them to. Only
/// one may exist at a time.
struct Spy {
    struct Arguments {
        SURFOBJ* surface = nullptr;
        PATHOBJ* path = nullptr;
        CLIPOBJ* clip = nullptr;
        XFORMOBJ* transform = nullptr;
        BRUSHOBJ* brush = nullptr;
        LINEATTRS* attrs = nullptr;
        MIX mix = 0;
    };
    using Function = std::function<BOOL(const Arguments&)>;

    /// Hooks the functions that are set by now. The Spy must outlive the context.
    DeviceContext enable();

    Function strokePath = {};
    Function fillPath = {};
    Function paint = {};
    std::function<void()> synchronize = {};
    FLONG capabilities = 0;
    bool opaque = false;
    std::string lifeCycle = {}; ///< The calls so far.
};

} // namespace ddisim::testing
