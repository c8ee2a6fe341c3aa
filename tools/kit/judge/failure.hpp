#pragma once

#include "engine/hosted_driver.hpp"

namespace ddisim::kit {

enum class Fault {
    Pixels,
    StyleState,
    OutsideClip,
    OutsideSurface,
    ChangedPath,
    DrewThenDeclined,
    Refused,
    LifeCycle,
    Crash,
    Hang
};

struct Failure {
    Fault fault;
    std::string detail;
    std::string_view function = {}; ///< The last of the driver's to be given the drawing, if any.
    int wrongPixels = 0;
};

/// Of a driver that has been halted.
constexpr Fault faultOf(HostedDriver::State state) {
    return state == HostedDriver::State::Hung ? Fault::Hang : Fault::Crash;
}

} // namespace ddisim::kit
