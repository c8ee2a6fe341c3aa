#pragma once

#include <ddisim/ddisim.hpp>
#include <ddisim_hardware.h>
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
        RECTL* bounds = nullptr;
    };
    using Function = std::function<BOOL(const Arguments&)>;

    /// Hooks the functions that are set by now. The Spy must outlive the context.
    DeviceContext enable(DisplayOptions options = {});

    Function strokePath = {};
    Function fillPath = {};
    Function paint = {};
    Function lineTo = {};
    std::function<ULONG(ULONG mode, ULONG rgb, ULONG* pixels)> ditherColor = {}; ///< Of 2x2.
    std::function<void(HSURF* hatches)> makeHatches = {};
    ULONG format = BMF_32BPP;
    std::function<void()> synchronize = {};
    FLONG capabilities = 0;
    bool opaque = false;
    DDISIM_HARDWARE* hardware = nullptr; ///< Once enabled.
    std::string lifeCycle = {};          ///< The calls so far.
};

} // namespace ddisim::testing
