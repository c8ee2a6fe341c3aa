#pragma once

#include "report/story.hpp"

#include <ddisim/drawing.hpp>

namespace ddisim::explain {

/// Draws, and tells the listener of each call if it has calls to tell of.
using Play = std::function<PlayReport(DeviceContext& dc, const CallListener& listener)>;

/// Draws once, and records what each call did: to `pixel` if one is given, and otherwise to as much
/// of the surface and for as many calls as a page can hold.
Story record(const std::string& name, DisplayOptions display, const Play& play,
             std::optional<Pixel> pixel);

} // namespace ddisim::explain
