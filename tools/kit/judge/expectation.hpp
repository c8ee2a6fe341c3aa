#pragma once

#include "kit/trial/driver_profile.hpp"
#include "kit/trial/trial.hpp"

namespace ddisim::kit {

/// What the reference renderer says that a trial does.
struct Expectation {
    /// So many writes, and as many more as the rules leave open: in the margin of a true shape, or
    /// at a tie that may go either way.
    struct Writes {
        int count = 0;
        int spare = 0;
    };
    struct Due {
        reference::Pixel at;
        Writes ink;
        Writes inside = {}; ///< Of a stroke's fill, which comes first.
    };

    /// In the geometry that GDI is using.
    Expectation(const Trial& trial, const DriverProfile& profile)
        : Expectation(trial, profile, profile.geometry) {}
    Expectation(const Trial& trial, const DriverProfile& profile, Geometry geometry);

    /// With no writes, for a pixel that has none.
    [[nodiscard]] Due dueAt(reference::Pixel pixel) const;

    /// In reading order. No other pixel is written.
    std::vector<Due> pixels;
    /// Pairs of which exactly one is written.
    std::vector<std::array<reference::Pixel, 2>> ties;
    /// If the trial is judged by it.
    std::optional<std::uint32_t> finalState;

private:
    void addThinLines(const Trial& trial, const DriverProfile& profile);
    void addInside(const Trial& trial, const DriverProfile& profile, Geometry geometry);
    /// Sorts the pixels, and adds up the writes to each.
    void gather();
};

/// The part of the surface that a trial can reach.
reference::Box reachOf(const Trial& trial, const DriverProfile& profile);

bool isInClip(const Trial& trial, reference::Pixel pixel);

} // namespace ddisim::kit
