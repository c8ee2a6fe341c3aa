#pragma once

#include "kit/judge/call_tally.hpp"
#include "kit/trial/driver_profile.hpp"

namespace ddisim::kit {

/// A sentence for each thing that a driver may do, but that leaves some of its code untested.
std::vector<std::string> warningsAbout(const DriverProfile& profile, std::string_view device,
                                       const CallTally& tally);

/// A sentence, or nothing if the driver was offered nothing.
std::string takenOfEachKind(const CallTally& tally);

} // namespace ddisim::kit
