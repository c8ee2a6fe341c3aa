#pragma once

#include "players/scene/calls.hpp"

#include <ddisim/drawing.hpp>

namespace ddisim {

/// `text` is UTF-8, but for any bytes in its comments.
PlayReport playScene(std::string_view text, const std::string& name, DeviceContext& dc,
                     const CallListener& listener);

/// The calls, without making them.
std::vector<calls::Call> readScene(std::string_view text, const std::string& name);

} // namespace ddisim
