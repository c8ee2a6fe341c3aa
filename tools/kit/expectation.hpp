#pragma once

#include "kit/driver_profile.hpp"
#include "kit/trial.hpp"

#include <map>

namespace ddisim::kit {

/// What the reference renderer says that a trial does.
struct Expectation {
    struct Writes {
        int count = 0;
        bool optional = false; ///< In the margin of a curve or a wide line.
    };

    /// In the geometry that GDI is using.
    Expectation(const Trial& trial, const DriverProfile& profile)
        : Expectation(trial, profile, profile.geometry) {}
    Expectation(const Trial& trial, const DriverProfile& profile, Geometry geometry);

    /// No other pixel is written.
    std::map<reference::Pixel, Writes> pixels;
    /// If the trial is judged by it.
    std::optional<std::uint32_t> finalState;
};

bool isInClip(const Trial& trial, reference::Pixel pixel);

/// The colour that is mixed into a pixel: the pen's, or the pattern's there.
Color inkAt(const Trial& trial, reference::Pixel pixel);

} // namespace ddisim::kit
